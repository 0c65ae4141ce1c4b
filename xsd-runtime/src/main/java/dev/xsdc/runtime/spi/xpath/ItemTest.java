package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.EnumSet;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An item type of XPath (2.5.4), for the tests that are more than one comparison. */
public final class ItemTest {
  /** {@code item()}. */
  public static final ItemTest ANY = new ItemTest();

  private @Nullable Builtin atomic;
  private @Nullable EnumSet<NodeKind> kinds;
  private int symbol = Node.NO_SYMBOL;
  private @Nullable String namespace;
  private @Nullable String localName;
  private @Nullable Builtin annotation;
  private boolean untyped;
  private boolean nillable = true;
  private @Nullable ItemTest content;

  private ItemTest() {}

  public static ItemTest atomic(Builtin type) {
    ItemTest test = new ItemTest();
    test.atomic = type;
    return test;
  }

  /** Starts a node test, which the methods that return {@code this} narrow down. */
  public static ItemTest node(NodeKind kind, NodeKind... more) {
    ItemTest test = new ItemTest();
    test.kinds = EnumSet.of(kind, more);
    return test;
  }

  public ItemTest named(int symbol) {
    this.symbol = symbol;
    return this;
  }

  /** Takes null for the part of the name that is free. */
  public ItemTest named(@Nullable String namespace, @Nullable String localName) {
    this.namespace = namespace;
    this.localName = localName;
    return this;
  }

  /** Takes null for {@code xs:anyType} and {@code xs:untyped}. */
  public ItemTest typed(@Nullable Builtin annotation, boolean untyped, boolean nillable) {
    this.annotation = annotation;
    this.untyped = untyped;
    this.nillable = nillable;
    return this;
  }

  /** For a document node: the test of its one element. */
  public ItemTest holding(ItemTest content) {
    this.content = content;
    return this;
  }

  public boolean matches(Item item) {
    if (item instanceof AtomicValue atom) {
      return kinds == null && (atomic == null || atom.type().derivesFrom(atomic));
    }
    Node node = (Node) item;
    return kinds == null
        ? atomic == null
        : kinds.contains(node.kind) && hasName(node) && hasType(node) && hasContent(node);
  }

  private boolean hasName(Node node) {
    if (namespace == null && localName == null) {
      return symbol == Node.NO_SYMBOL || symbol == node.symbol;
    }
    QName name = node.name();
    return name != null
        && (namespace == null || namespace.equals(name.getNamespaceURI()))
        && (localName == null || localName.equals(name.getLocalPart()));
  }

  private boolean hasType(Node node) {
    Builtin actual = node.annotation();
    return (nillable || !node.isNilled())
        && (!untyped || node.isUntyped())
        && (annotation == null || (actual != null && actual.derivesFrom(annotation)));
  }

  private boolean hasContent(Node document) {
    if (content == null) {
      return true;
    }
    int elements = 0;
    for (Node node = document.firstChild; node != null; node = node.next) {
      if (node.kind == NodeKind.TEXT || (node.kind == NodeKind.ELEMENT && !content.matches(node))) {
        return false;
      }
      elements += node.kind == NodeKind.ELEMENT ? 1 : 0;
    }
    return elements == 1;
  }

  /** {@code instance of}. */
  public boolean matchesAll(List<? extends Item> items, int min, int max) {
    if (items.size() < min || items.size() > max) {
      return false;
    }
    for (Item item : items) {
      if (!matches(item)) {
        return false;
      }
    }
    return true;
  }

  /** {@code treat as}. */
  public <T extends Item> List<T> treat(List<T> items, int min, int max) {
    if (!matchesAll(items, min, max)) {
      throw new XPathException("XPDY0050", "a value does not have the type that it is treated as");
    }
    return items;
  }
}
