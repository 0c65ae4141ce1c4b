package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.content.Numbers;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.Arrays;
import java.util.List;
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
  public static final int CHILDREN = 128;

  /** Some attribute. */
  public static final int ATTRIBUTES = 256;

  /** All that is not known at the start tag. */
  public static final int CONTENT = VALUE | TEXT | VARIABLE | CHILDREN;

  public final Assertions assertions;
  public final int flags;

  /**
   * If there are any, the element is needed only if {@link Assertions#matters} with one of them.
   */
  final int[] screens;

  private final SymbolMap<Reach> children = new SymbolMap<>();
  private @Nullable Reach otherChildren;

  /** Ascending symbols; then the flags for each; then the flags for other names. */
  private final int[] attributes;

  private Reach(Assertions assertions, int flags, int[] attributes, int[] screens) {
    this.assertions = assertions;
    this.flags = flags;
    this.attributes = attributes;
    this.screens = screens;
  }

  /**
   * Reads an automaton and returns its first state. The text has the number of states; then, for
   * each, its flags, its tables of children and of attributes, and its screens, each list after its
   * length. The table of children is like that of attributes, with states for flags; 0 is none.
   */
  static Reach parse(String text, Assertions assertions) {
    int[] numbers = Numbers.parse(text);
    Reach[] states = new Reach[numbers[0]];
    int[][] children = new int[states.length][];
    int position = 1;
    for (int i = 0; i < states.length; i++) {
      int flags = numbers[position++];
      children[i] = table(numbers, position);
      position += children[i].length + 1;
      int[] attributes = table(numbers, position);
      position += attributes.length + 1;
      int[] screens = Arrays.copyOfRange(numbers, position + 1, position + 1 + numbers[position]);
      position += screens.length + 1;
      flags |= (isEmpty(children[i]) ? 0 : CHILDREN) | (isEmpty(attributes) ? 0 : ATTRIBUTES);
      states[i] = new Reach(assertions, flags, attributes, screens);
    }
    for (int i = 0; i < states.length; i++) {
      states[i].link(children[i], states);
    }
    return states[0];
  }

  private static int[] table(int[] numbers, int position) {
    return Arrays.copyOfRange(numbers, position + 1, position + 2 + 2 * numbers[position]);
  }

  private static boolean isEmpty(int[] table) {
    return table.length == 1 && table[0] == 0;
  }

  private void link(int[] table, Reach[] states) {
    int symbols = table.length / 2;
    for (int i = 0; i < symbols; i++) {
      if (table[symbols + i] != 0) {
        children.put(table[i], states[table[symbols + i]]);
      }
    }
    int other = table[2 * symbols];
    otherChildren = other == 0 ? null : states[other];
  }

  /** The state of a child element; null if it is out of reach. */
  public @Nullable Reach child(int symbol) {
    Reach named = children.get(symbol);
    return named == null ? otherChildren : named;
  }

  /** What is needed of an attribute; 0 if it is out of reach. */
  public int attribute(int symbol) {
    int symbols = attributes.length / 2;
    int index = Arrays.binarySearch(attributes, 0, symbols, symbol);
    return attributes[symbols + (index < 0 ? symbols : index)];
  }

  public boolean hasScreens() {
    return screens.length > 0;
  }

  /** Whether an element that has ended in this state can affect a test, or a screen cannot say. */
  public boolean needs(Node element, Context context) {
    try {
      for (int screen : screens) {
        context.begin(List.of());
        if (assertions.matters(screen, element, context)) {
          return true;
        }
      }
      return false;
    } catch (XPathException error) {
      return true;
    }
  }
}
