package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.content.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What assertions can see of one element and below it: a state of an automaton over element names.
 * Whatever it does not name is never kept.
 */
public final class Reach {
  /** The node itself counts, and not only as the way to something below it. */
  public static final int WANTED = 1;

  /** The string value or typed value. */
  public static final int VALUE = 2;

  /** The text nodes among the children. */
  public static final int TEXT = 4;

  /** The name as a QName; name tests need only the symbol. */
  public static final int NAME = 8;

  /** The namespaces in scope and the base URI. */
  public static final int SCOPE = 16;

  /** For the asserted element: the variable {@code $value}. */
  public static final int VARIABLE = 32;

  /** A descendant axis leads here, so the screens of the elements above say nothing about it. */
  public static final int PINS = 64;

  /** Some child element. */
  static final int CHILDREN = 128;

  /** Some attribute. */
  public static final int ATTRIBUTES = 256;

  /** All that is not known at the start tag. */
  public static final int CONTENT = VALUE | TEXT | VARIABLE | CHILDREN;

  private static final int[] NONE = new int[0];

  private final Reach[] states;
  public final Assertions assertions;
  public int flags;

  /**
   * If there are any, the element is needed only if {@link Assertions#matters} with one of them.
   */
  public int[] screens = NONE;

  /** Ascending symbols; then the state for each; then the state for other names. 0 is none. */
  private int[] children = NONE;

  /** The same for attributes, with flags in place of states. */
  private int[] attributes = NONE;

  private Reach(Reach[] states, Assertions assertions) {
    this.assertions = assertions;
    this.states = states;
  }

  /**
   * Reads an automaton and returns its first state. The text has the number of states; then, for
   * each, its flags, its two tables and its screens, each list after its length.
   */
  static Reach parse(String text, Assertions assertions) {
    int[] numbers = Numbers.parse(text);
    Reach[] states = new Reach[numbers[0]];
    int position = 1;
    for (int i = 0; i < states.length; i++) {
      Reach state = new Reach(states, assertions);
      state.flags = numbers[position++];
      state.children = table(numbers, position);
      position += state.children.length + 1;
      state.attributes = table(numbers, position);
      position += state.attributes.length + 1;
      state.screens = Arrays.copyOfRange(numbers, position + 1, position + 1 + numbers[position]);
      position += state.screens.length + 1;
      state.flags |= isEmpty(state.children) ? 0 : CHILDREN;
      state.flags |= isEmpty(state.attributes) ? 0 : ATTRIBUTES;
      states[i] = state;
    }
    return states[0];
  }

  private static int[] table(int[] numbers, int position) {
    return Arrays.copyOfRange(numbers, position + 1, position + 2 + 2 * numbers[position]);
  }

  private static boolean isEmpty(int[] table) {
    return table.length == 1 && table[0] == 0;
  }

  private static int lookUp(int[] table, int symbol) {
    int symbols = table.length / 2;
    int index = Arrays.binarySearch(table, 0, symbols, symbol);
    return table[symbols + (index < 0 ? symbols : index)];
  }

  /** The state of a child element; null if it is out of reach. */
  public @Nullable Reach child(int symbol) {
    int state = lookUp(children, symbol);
    return state == 0 ? null : states[state];
  }

  /** What is needed of an attribute; 0 if it is out of reach. */
  public int attribute(int symbol) {
    return lookUp(attributes, symbol);
  }
}
