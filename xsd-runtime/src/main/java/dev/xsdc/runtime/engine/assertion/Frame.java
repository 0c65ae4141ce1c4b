package dev.xsdc.runtime.engine.assertion;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.xpath.Assertions;
import dev.xsdc.runtime.spi.xpath.Reach;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An open element that has assertions, or that an ancestor's can reach. An owner is the level, in
 * the stack of frames, of the element whose assertions need something. Frames are reused.
 */
final class Frame {
  static final int NO_OWNER = Integer.MAX_VALUE;

  /** Where each enclosing set of assertions stands, the outermost first. */
  private Reach[] states = new Reach[2];

  private int[] owners = new int[2];
  private int size;

  /** The flags of all states together. */
  int flags;

  /** The outermost owner that needs this element, as far as is known yet. */
  int keeper;

  /** Null until it is needed: most elements on the way to something lead to nothing. */
  @Nullable KeptNode node;

  int symbol;
  int line;
  long order;
  @Nullable TypeDefinition type;

  /** The size of the attributes that the node holds. */
  long attributeBytes;

  boolean keepsText;
  boolean hasChildElement;

  /** Those that wait for the end tag. */
  @Nullable Assertions assertions;

  /** The errors, other than failed assertions, before the start tag. */
  long faultsBefore;

  /** The size of what only this element's own assertions need. */
  long bytes;

  /** The last of those nodes, if they must be taken out of a tree that lives on. */
  @Nullable KeptNode lastOwned;

  /** Whether something in this element is kept for a reason that its screens do not cover. */
  boolean pinned;

  /** For an element that is to be screened: what its owner held before it started; else -1. */
  long ownerBytes;

  @Nullable KeptNode ownerLastOwned;

  void clear() {
    size = 0;
    flags = 0;
    keeper = NO_OWNER;
    node = null;
    keepsText = false;
    hasChildElement = false;
    pinned = false;
    ownerBytes = -1;
    assertions = null;
    bytes = 0;
    attributeBytes = 0;
    lastOwned = null;
    ownerLastOwned = null;
  }

  /** Takes over the states that lead from the parent to a child with this name. */
  void descend(Frame parent, int symbol) {
    for (int i = 0; i < parent.size; i++) {
      Reach state = parent.states[i].child(symbol);
      if (state != null) {
        add(state, parent.owners[i]);
      }
    }
  }

  /** Whether no state needs anything of a child with this name, unless that has children. */
  boolean ignoresLeaf(int symbol) {
    int needs = flags & (Reach.VALUE | Reach.TEXT);
    for (int i = 0; i < size; i++) {
      Reach state = states[i].child(symbol);
      needs |= state == null ? 0 : state.flags & ~(Reach.CHILDREN | Reach.PINS);
    }
    return needs == 0;
  }

  /** Adds a state, unless an owner further out has it: so recursion does not pile them up. */
  void add(Reach state, int owner) {
    for (int i = 0; i < size; i++) {
      if (states[i] == state) {
        return;
      }
    }
    if (size == states.length) {
      states = Arrays.copyOf(states, size * 2);
      owners = Arrays.copyOf(owners, size * 2);
    }
    states[size] = state;
    owners[size++] = owner;
    flags |= state.flags;
    if ((state.flags & Reach.WANTED) != 0) {
      keptBy(owner);
    }
  }

  void keptBy(int owner) {
    keeper = Math.min(keeper, owner);
  }

  boolean isReached() {
    return size > 0;
  }

  /** Whether anything outside this frame, which is at {@code level}, reaches into it. */
  boolean isReachedFromOutside(int level) {
    return owners[0] < level;
  }

  /** The one state that leads here, if it has screens; otherwise null. */
  @Nullable Reach screened(int level) {
    boolean isAlone = owners[0] < level && (size == 1 || owners[1] == level);
    return isAlone && states[0].hasScreens() ? states[0] : null;
  }

  int outermostOwner() {
    return owners[0];
  }

  /** The outermost owner of a state with one of these flags. */
  int owner(int anyOf) {
    int i = 0;
    while ((states[i].flags & anyOf) == 0) {
      i++;
    }
    return owners[i];
  }

  /** The node of this element, which is made now if there is none. */
  KeptNode node() {
    if (node == null) {
      node = KeptNode.element(symbol, order, line);
    }
    return node;
  }

  /** Gives the node the attributes in reach. Returns how many order numbers that takes. */
  int keepAttributes(ElementView element) {
    AttributesView attributes = element.attributes();
    int count = attributes.size();
    for (int index = 0; index < count; index++) {
      int needs = needsOfAttribute(attributes.symbol(index));
      if (needs != 0) {
        KeptNode attribute = KeptNode.attribute(element, index, needs, order + 1 + index, line);
        node().append(attribute);
        attributeBytes += attribute.bytes();
      }
    }
    return count;
  }

  private int needsOfAttribute(int symbol) {
    int needs = 0;
    for (int i = size - 1; i >= 0; i--) {
      int own = states[i].attribute(symbol);
      if (own != 0) {
        needs |= own;
        keptBy(owners[i]);
      }
    }
    return needs;
  }
}
