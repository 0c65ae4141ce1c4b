package dev.xsdc.runtime.spi.datatype;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A union type, without the facets that may restrict it. */
public abstract class UnionType extends SimpleType {

  private volatile SimpleType @Nullable [] members;
  private int memberCount;

  protected UnionType() {}

  /** The member types, in order. Called on first need, so that they load no sooner. */
  protected abstract SimpleType[] listMembers();

  private SimpleType[] members() {
    SimpleType[] known = members;
    if (known == null) {
      known = listMembers();
      members = known;
    }
    return known;
  }

  @Override
  public boolean accepts(char[] text, int start, int end, ValueContext context) {
    for (SimpleType member : members()) {
      if (member.accepts(text, start, end, context)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final Fault diagnose(String text, ValueContext context) {
    Set<String> demands = new LinkedHashSet<>();
    String hint = "";
    for (SimpleType member : members()) {
      Fault fault = member.diagnose(text, context);
      if (members().length == 1) {
        return fault;
      }
      demands.addAll(fault.demands.isEmpty() ? List.of(assertionDemand(fault)) : fault.demands);
      hint = hint.isEmpty() ? fault.hint : hint;
    }
    return Fault.of("cvc-datatype-valid.1.2.3", List.copyOf(demands), Fault.is(text), hint);
  }

  private static String assertionDemand(Fault fault) {
    return "satisfy the assertion at " + fault.schemaFile() + ":" + fault.schemaLine();
  }

  @Override
  public final SimpleValue value(String text, ValueContext context) {
    SimpleType[] all = members();
    char[] chars = text.toCharArray();
    int member = 0;
    int index = 0;
    // The text is valid, so the last member need not be asked.
    while (member < all.length - 1 && !all[member].accepts(chars, 0, chars.length, context)) {
      index += all[member++].memberCount();
    }
    SimpleValue value = all[member].value(text, context);
    return new SimpleValue(
        value.normalized(),
        value.items(),
        value.isList(),
        index + Math.max(0, value.memberIndex()));
  }

  @Override
  final int memberCount() {
    int count = memberCount;
    if (count == 0) {
      for (SimpleType member : members()) {
        count += member.memberCount();
      }
      memberCount = count;
    }
    return count;
  }
}
