package dev.xsdc.compiler.emit;

import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.plan.AttributeRow;
import dev.xsdc.compiler.plan.ElementRow;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.runtime.spi.BuiltinRows;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the numbers of a plan's components: {@code BUYER}, {@code PARTY_TYPE}, {@code TOKEN}. */
final class ComponentConstants {
  private final SchemaPlan plan;
  private final Constants constants;
  private final Map<Integer, String> builtins = new HashMap<>();
  private final BitSet builtinsDeclared = new BitSet();

  ComponentConstants(SchemaPlan plan, Constants constants) {
    this.plan = plan;
    this.constants = constants;
    if (constants.areNamed()) {
      for (int number = 0; number < BuiltinRows.SIZE; number++) {
        builtins.put(number, JavaText.constantName(plan.typeName(number)));
      }
      declareTypes();
      declareElements();
      declareAttributes();
      declareConstraints();
    }
  }

  private void declareTypes() {
    for (int number = BuiltinRows.SIZE; number < BuiltinRows.SIZE + plan.types().size(); number++) {
      String name = ending(JavaText.constantName(plan.typeName(number)), "_TYPE");
      constants.declare(Kind.TYPE, number, builtins.containsValue(name) ? "OWN_" + name : name);
    }
  }

  /** A local element whose name is not the only one is called after the type that declares it. */
  private void declareElements() {
    Set<String> builtinNames = Set.copyOf(builtins.values());
    Set<String> repeated = repeated(plan.elements().stream().map(ElementRow::name));
    for (int number = 0; number < plan.elements().size(); number++) {
      ElementRow row = plan.elements().get(number);
      String name = plainName(row.name());
      if (!row.declaration().global() && repeated.contains(name)) {
        name = owned(plan.names().ownerOf(row.declaration()), name);
      }
      String marked = name + "_ELEMENT";
      constants.declare(Kind.ELEMENT, number, builtinNames.contains(name) ? marked : name, marked);
    }
  }

  private void declareAttributes() {
    Set<String> repeated = repeated(plan.attributes().stream().map(AttributeRow::name));
    for (int number = 0; number < plan.attributes().size(); number++) {
      AttributeRow row = plan.attributes().get(number);
      String name = plainName(row.name());
      if (repeated.contains(name)) {
        name = owned(plan.names().ownerOf(row.use()), name);
      }
      constants.declare(Kind.ATTRIBUTE, number, name + "_ATTRIBUTE");
    }
  }

  private void declareConstraints() {
    for (int number = 0; number < plan.constraints().size(); number++) {
      IdentityConstraint constraint = plan.constraints().get(number).constraint();
      String name = JavaText.constantName(constraint.name().getLocalPart());
      constants.declare(Kind.CONSTRAINT, number, ending(name, "_" + constraint.category().name()));
    }
  }

  private Set<String> repeated(Stream<Integer> symbols) {
    Set<String> seen = new HashSet<>();
    return symbols.map(this::plainName).filter(name -> !seen.add(name)).collect(Collectors.toSet());
  }

  private static String owned(String owner, String name) {
    return owner.isEmpty() ? name : JavaText.constantName(owner) + "_" + name;
  }

  private static String ending(String name, String end) {
    return name.endsWith(end) ? name : name + end;
  }

  /** The local name of a symbol, in the style of a constant. */
  String plainName(int symbol) {
    return JavaText.constantName(plan.symbols().names().get(symbol).getLocalPart());
  }

  Constants all() {
    return constants;
  }

  String name(int symbol) {
    return constants.name(symbol, plan.symbols().names().get(symbol));
  }

  String of(Kind kind, int number) {
    if (kind == Kind.NAME) {
      return name(number);
    }
    String builtin = kind == Kind.TYPE ? builtins.get(number) : null;
    if (builtin != null && !builtinsDeclared.get(number)) {
      builtinsDeclared.set(number);
      constants.declare(kind, number, builtin);
    }
    return constants.of(kind, number);
  }
}
