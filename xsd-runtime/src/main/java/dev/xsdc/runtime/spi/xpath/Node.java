package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A node of the XPath data model. This class holds the shape of the tree; subclasses supply names
 * and values. Name tests compare symbols: the numbers that the compiler gave to the names.
 */
public abstract class Node implements Item {
  /** The symbol of a node without a name, or with a name that no expression mentions. */
  public static final int NO_SYMBOL = -1;

  final NodeKind kind;
  final int symbol;
  protected final long order;
  @Nullable Node parent;
  @Nullable Node firstChild;

  /** Attributes, and after them the namespace nodes once somebody has asked for those. */
  @Nullable Node firstAttribute;

  @Nullable Node next;

  /** The node before this one in its chain; for the first, the last. */
  @Nullable Node previous;

  /** Bit {@code symbol % 64} is set for each child, so that most absent names cost no search. */
  private long childBits;

  /** Likewise, for the names whose children may not all stand side by side. */
  private long scatteredBits;

  /**
   * Creates a node that belongs to no parent yet.
   *
   * @param order grows in document order, and differs for any two nodes that can meet
   */
  protected Node(NodeKind kind, int symbol, long order) {
    this.kind = kind;
    this.symbol = symbol;
    this.order = order;
  }

  protected static QName nameOf(ElementView element) {
    return nameOf(element.namespaceUri(), element.localName(), element.qualifiedName());
  }

  protected static QName nameOf(AttributesView all, int index) {
    return nameOf(all.namespaceUri(index), all.localName(index), all.qualifiedName(index));
  }

  private static QName nameOf(String namespace, String localName, String qualifiedName) {
    return new QName(
        namespace, localName, qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':'))));
  }

  public final NodeKind kind() {
    return kind;
  }

  public final @Nullable Node parent() {
    return parent;
  }

  /** The name; the target of a processing instruction; the prefix of a namespace node. */
  public abstract @Nullable QName name();

  public abstract String stringValue();

  public abstract List<AtomicValue> typedValue();

  /** The typed value if it is known, without atomizing, to be one string or untyped; else null. */
  public @Nullable String plainString() {
    return null;
  }

  /** The typed value of a node that is known to hold one integer of at most 64 bits. */
  public long longValue() {
    return ((Number) typedValue().get(0).value()).longValue();
  }

  /** Whether all text below this node has been kept, so that a message can show it. */
  public boolean hasValue() {
    return true;
  }

  /** The line of the start tag; 0 if it is not known. */
  public int line() {
    return 0;
  }

  public boolean isNilled() {
    return false;
  }

  /** Whether this is an element that no schema has looked at: one of type {@code xs:untyped}. */
  public boolean isUntyped() {
    return kind == NodeKind.ELEMENT;
  }

  /** The nearest built-in simple type that the node's type derives from, if there is one. */
  public @Nullable Builtin annotation() {
    return kind == NodeKind.ATTRIBUTE ? Builtin.UNTYPED_ATOMIC : null;
  }

  /** The namespaces in scope on an element, by prefix; "" is the default namespace's. */
  public Map<String, String> namespaces() {
    return Map.of();
  }

  /** For a document node: its URI. */
  public @Nullable String documentUri() {
    return null;
  }

  /** For the root of a tree: its base URI, under every {@code xml:base} on it and around it. */
  public @Nullable String baseUri() {
    return documentUri();
  }

  /** Makes {@code node} the last child or the last attribute. */
  public final void append(Node node) {
    node.parent = this;
    if (node.kind == NodeKind.ATTRIBUTE || node.kind == NodeKind.NAMESPACE) {
      firstAttribute = node.joinChain(firstAttribute);
    } else {
      firstChild = node.joinChain(firstChild);
      long bit = 1L << node.symbol;
      if (Objects.requireNonNull(node.previous).symbol != node.symbol) {
        scatteredBits |= childBits & bit;
      }
      childBits |= bit;
    }
  }

  private Node joinChain(@Nullable Node first) {
    if (first == null) {
      previous = this;
      return this;
    }
    Node last = Objects.requireNonNull(first.previous);
    last.next = this;
    previous = last;
    first.previous = this;
    return first;
  }

  /** Takes this child out of its parent. */
  public final void detach() {
    Node owner = Objects.requireNonNull(parent);
    Node first = Objects.requireNonNull(owner.firstChild);
    (next == null ? first : next).previous = previous;
    if (first == this) {
      owner.firstChild = next;
    } else {
      Objects.requireNonNull(previous).next = next;
    }
    parent = null;
  }

  /** The first child element with a name. */
  public final @Nullable Node child(int name, Context context) {
    return (childBits & 1L << name) == 0 ? null : search(firstChild, name, context);
  }

  /** The next sibling element with the name of this one. */
  public final @Nullable Node nextNamesake(Context context) {
    boolean isLast =
        next == null
            || (next.symbol != symbol
                && (Objects.requireNonNull(parent).scatteredBits & 1L << symbol) == 0);
    return isLast ? null : search(next, symbol, context);
  }

  private static @Nullable Node search(@Nullable Node from, int name, Context context) {
    int steps = 1;
    Node node = from;
    while (node != null && !node.isElement(name)) {
      node = node.next;
      steps++;
    }
    context.spend(steps);
    return node;
  }

  /** How many child elements have a name. */
  public final int countChildren(int name, Context context) {
    int count = 0;
    for (Node node = child(name, context); node != null; node = node.nextNamesake(context)) {
      count++;
    }
    return count;
  }

  public final @Nullable Node attribute(int name) {
    Node node = firstAttribute;
    while (node != null && (node.symbol != name || node.kind != NodeKind.ATTRIBUTE)) {
      node = node.next;
    }
    return node;
  }

  public final boolean isElement(int name) {
    return symbol == name && kind == NodeKind.ELEMENT;
  }

  public final List<Node> children() {
    return chain(firstChild);
  }

  public final List<Node> attributes() {
    return chain(firstAttribute);
  }

  private static List<Node> chain(@Nullable Node first) {
    List<Node> nodes = new ArrayList<>();
    for (Node node = first; node != null; node = node.next) {
      if (node.kind != NodeKind.NAMESPACE) {
        nodes.add(node);
      }
    }
    return nodes;
  }

  public final Node root() {
    Node root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root;
  }

  /** The text that a node without children holds in place of a text node. */
  protected String ownText() {
    return kind == NodeKind.TEXT ? stringValue() : "";
  }

  /** The text below this node, joined. The work counts against the context, if there is one. */
  protected final String descendantText(@Nullable Context context) {
    List<String> pieces = new ArrayList<>();
    int steps = 0;
    Node node = firstChild;
    while (node != null) {
      steps++;
      if (node.firstChild != null) {
        node = node.firstChild;
        continue;
      }
      pieces.add(node.ownText());
      while (node != this && node.next == null) {
        node = Objects.requireNonNull(node.parent);
      }
      node = node == this ? null : node.next;
    }
    String text = pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    if (context != null) {
      context.spend(steps + text.length() / Long.BYTES);
    }
    return text;
  }
}
