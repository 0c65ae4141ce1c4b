package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled assertions of one type. A long list is a chain of these. */
public abstract class Assertions {
  public final Reach reach;
  private final int count;
  private final @Nullable Triggers triggers;
  private final @Nullable Assertions more;

  /**
   * Creates a link of the chain, whose tests are all evaluated.
   *
   * @param reach of the whole chain, as {@link Reach} reads it; only the first link's counts
   */
  protected Assertions(String reach, int count, @Nullable Assertions more) {
    this(reach, "", count, more);
  }

  /**
   * Creates a link of at most {@link Triggers#MOST_TESTS} tests, which are evaluated only if they
   * can fail.
   *
   * @param triggers of this link, as {@link Triggers} reads them; "" if there are none
   */
  @SuppressWarnings("this-escape") // The states only remember whose they are.
  protected Assertions(String reach, String triggers, int count, @Nullable Assertions more) {
    this.reach = Reach.parse(reach, this);
    this.triggers = triggers.isEmpty() ? null : Triggers.parse(triggers);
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

  /** Reports each assertion that fails, and returns how many do. */
  public final int check(ElementView element, Node self, Context context) {
    SimpleType valueType = (reach.flags & Reach.VARIABLE) == 0 ? null : element.valueType();
    List<AtomicValue> value =
        valueType == null ? List.of() : Atoms.of(valueType.value(element.text(), element.values()));
    int failures = 0;
    for (Assertions link = this; link != null; link = link.more) {
      // Only code of format 1 has more tests in a link than an int has bits.
      long all = (1L << link.count) - 1;
      long suspects = link.triggers == null ? all : all & link.triggers.suspects(self);
      for (; suspects != 0; suspects &= suspects - 1) {
        int index = Long.numberOfTrailingZeros(suspects);
        if (!link.passes(index, self, value, context)) {
          link.report(index, element, self, value, context);
          failures++;
        }
      }
    }
    context.end();
    return failures;
  }

  private void report(
      int index, ElementView element, Node self, List<AtomicValue> value, Context context) {
    Clause clause = clause(index);
    String name = element.qualifiedName().isEmpty() ? element.localName() : element.qualifiedName();
    String message = "<" + name + "> " + clause.explain(this, index, self, value, context);
    element.report("cvc-assertion", message, clause.rule);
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
