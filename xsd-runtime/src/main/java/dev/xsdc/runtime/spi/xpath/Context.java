package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dynamic context of an evaluation, other than the focus. The implicit timezone is UTC. */
public class Context {

  private final int stepLimit;
  private final int memoryLimit;
  private final long currentMillis;
  private long stepsLeft;
  private @Nullable Memo @Nullable [] memos;
  private List<AtomicValue> value = List.of();

  /** Creates a context with the settings of {@code XPATH_STEPS} and {@code ASSERTION_MEMORY}. */
  public Context(int stepLimit, int memoryLimit, long currentMillis) {
    this.stepLimit = stepLimit;
    this.memoryLimit = memoryLimit;
    this.currentMillis = currentMillis;
    this.stepsLeft = stepLimit;
  }

  /** A context with the limits and the clock of one validation. */
  public static Context of(ValueContext values) {
    return new Context(
        values.limit(Limit.XPATH_STEPS),
        values.limit(Limit.ASSERTION_MEMORY),
        values.currentMillis());
  }

  /** Starts an evaluation, with a full budget and with this {@code $value}. */
  final void begin(List<AtomicValue> value) {
    this.value = value;
    stepsLeft = stepLimit;
    memos = null;
  }

  /**
   * What this evaluation remembers in a slot; empty unless it was worked out from {@code source}.
   */
  public final Memo memo(int slot, @Nullable Item source) {
    if (memos == null || slot >= memos.length) {
      memos = memos == null ? new Memo[slot + 4] : Arrays.copyOf(memos, 2 * slot);
    }
    Memo memo = Memo.find(source, memos[slot], this);
    memos[slot] = memo;
    return memo;
  }

  /** Lets go of all nodes and values. */
  final void end() {
    begin(List.of());
  }

  /** Counts work, and refuses the document once one evaluation has done too much. */
  public final void spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw Limit.XPATH_STEPS.exceeded(stepLimit);
    }
  }

  /** Refuses the document if {@code bytes} are more than assertions may hold. */
  public final void hold(long bytes) {
    if (!canHold(bytes)) {
      throw Limit.ASSERTION_MEMORY.exceeded(memoryLimit);
    }
  }

  final boolean canHold(long bytes) {
    return bytes <= memoryLimit;
  }

  /** Screening evaluates conditions twice, so it waits until a share of the limit is held. */
  public final boolean isWorthScreening(long bytes) {
    return bytes > memoryLimit / 1_000;
  }

  /** Adds an item to a sequence that is being built. */
  public final <T extends Item> void collect(List<T> sequence, T item) {
    sequence.add(item);
    hold(sequence.size() * (item instanceof Node ? 8L : 64L));
  }

  /** The current time, which stands still during one validation. */
  public final long currentMillis() {
    return currentMillis;
  }

  /** The variable {@code $value}. */
  public final List<AtomicValue> value() {
    return value;
  }

  /** The value of a variable of a free-standing expression, by its place among them. */
  public List<? extends Item> variable(int index) {
    throw new XPathException("XPDY0002", "a variable has no value");
  }

  /** An available document. XSD gives none. */
  public @Nullable Node document(String uri) {
    return null;
  }

  /** An available collection. XSD gives only the default one, which is empty. */
  public @Nullable List<Node> collection(@Nullable String uri) {
    return uri == null ? List.of() : null;
  }
}
