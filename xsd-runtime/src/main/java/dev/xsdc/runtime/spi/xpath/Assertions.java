package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled assertions of one type. A long list is a chain of these. */
public abstract class Assertions {
  public final Reach reach;
  private final int count;
  private final @Nullable Assertions more;

  /**
   * Creates a link of the chain.
   *
   * @param reach of the whole chain, as {@link Reach} reads it; only the first link's counts
   */
  @SuppressWarnings("this-escape") // The states only remember whose they are.
  protected Assertions(String reach, int count, @Nullable Assertions more) {
    this.reach = Reach.parse(reach, this);
    this.count = count;
    this.more = more;
  }

  /**
   * Evaluates a test.
   *
   * @param self the context item; null for a facet
   */
  protected abstract boolean holds(int index, @Nullable Node self, Context context);

  /** How the schema states a test. */
  protected abstract Clause clause(int index);

  /** Evaluates a part of a test, by the number that a clause gives it, to show it in a message. */
  protected String operand(int index, @Nullable Node self, Context context) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Evaluates a screen: whether an element, with all that is below it, can affect a test. */
  protected boolean matters(int index, Node self, Context context) {
    return true;
  }

  /** Whether any of some screens says that an element matters, or cannot say. */
  public final boolean needs(Node element, int[] screens, Context context) {
    try {
      for (int screen : screens) {
        context.begin(List.of());
        if (matters(screen, element, context)) {
          return true;
        }
      }
      return false;
    } catch (XPathException error) {
      return true;
    }
  }

  /** Reports each assertion that fails, and returns how many do. */
  public final int check(ElementView element, Node self, Context context) {
    SimpleType valueType = (reach.flags & Reach.VARIABLE) == 0 ? null : element.valueType();
    List<AtomicValue> value =
        valueType == null
            ? List.of()
            : KeptNode.atoms(valueType.value(element.text(), element.values()));
    int failures = 0;
    for (Assertions link = this; link != null; link = link.more) {
      for (int index = 0; index < link.count; index++) {
        if (!link.passes(index, self, value, context)) {
          Clause clause = link.clause(index);
          String name =
              element.qualifiedName().isEmpty() ? element.localName() : element.qualifiedName();
          String message = "<" + name + "> " + clause.explain(link, index, self, value, context);
          element.report("cvc-assertion", message, clause.rule);
          failures++;
        }
      }
    }
    context.end();
    return failures;
  }

  /** Whether a test is true. A dynamic error or a type error makes it false. */
  final boolean passes(int index, @Nullable Node self, List<AtomicValue> value, Context context) {
    context.begin(value);
    try {
      return holds(index, self, context);
    } catch (XPathException error) {
      return false;
    }
  }
}
