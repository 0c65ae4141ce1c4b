package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A node of the document being validated. It holds only what its {@link Reach} asks for. */
public final class KeptNode extends Node {
  private static final int NODE_BYTES = 96;
  private static final int STRING_BYTES = 48;

  /** The line needs no field of its own: it fills the low bits of the order. */
  private static final int LINE_BITS = 27;

  /** The parts that few expressions look at. */
  private record Details(QName name, Map<String, String> namespaces, @Nullable String uri) {}

  /** The raw text of a node without child elements. */
  public @Nullable String text;

  /** Whether all text below this node is kept. */
  boolean hasValue;

  private @Nullable Context context;
  private @Nullable Details details;
  private @Nullable TypeDefinition type;
  private @Nullable ValueContext values;
  private @Nullable SimpleValue value;
  private boolean untyped;
  private boolean nilled;

  /** Whether the typed value is known to be {@link #text} itself, as a string. */
  private boolean isPlainString;

  private KeptNode(NodeKind kind, int symbol, long order, int line) {
    super(kind, symbol, order << LINE_BITS | (line >>> LINE_BITS == 0 ? line : 0));
  }

  /** The line of the start tag; 0 if it is not known. */
  int line() {
    return (int) (order & ((1 << LINE_BITS) - 1));
  }

  /** An element of type {@code xs:anyType}, as its own assertions see it (cvc-assertion 1.2). */
  public static KeptNode element(ElementView element, int flags, long order, Context context) {
    KeptNode node = new KeptNode(NodeKind.ELEMENT, element.symbol(), order, element.line());
    node.context = context;
    node.hasValue = (flags & Reach.VALUE) != 0;
    if ((flags & (Reach.NAME | Reach.SCOPE)) != 0) {
      QName name = name(element.namespaceUri(), element.localName(), element.qualifiedName());
      node.details = new Details(name, element.namespaces(), element.documentUri());
    }
    return node;
  }

  public static KeptNode attribute(ElementView element, int index, int flags, long order) {
    AttributesView all = element.attributes();
    KeptNode node = new KeptNode(NodeKind.ATTRIBUTE, all.symbol(index), order, element.line());
    node.type = all.type(index);
    if ((flags & Reach.NAME) != 0) {
      QName name = name(all.namespaceUri(index), all.localName(index), all.qualifiedName(index));
      node.details = new Details(name, Map.of(), null);
    }
    if ((flags & Reach.VALUE) != 0) {
      node.hasValue = true;
      node.text = all.value(index);
      node.setValueType(all.valueType(index), all.values(index), element.values());
    }
    return node;
  }

  public static KeptNode text(String text, long order) {
    KeptNode node = new KeptNode(NodeKind.TEXT, NO_SYMBOL, order, 0);
    node.hasValue = true;
    node.text = text;
    return node;
  }

  private static QName name(String namespace, String localName, String qualifiedName) {
    return new QName(
        namespace, localName, qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':'))));
  }

  /** Gives an element that has ended the type by which the assertions of its ancestors see it. */
  public void annotate(ElementView element) {
    type = element.type();
    untyped = type == null;
    nilled = element.isNil();
    if (text != null) {
      setValueType(element.valueType(), element.values(), element.values());
    }
  }

  void setUntyped() {
    untyped = true;
  }

  /** A value is worked out on first use, unless it may depend on the namespaces of the moment. */
  private void setValueType(@Nullable SimpleType valueType, ValueContext now, ValueContext later) {
    if (valueType != null) {
      Builtin primitive = valueType.builtin().primitive();
      if (primitive == Builtin.QNAME
          || primitive == Builtin.NOTATION
          || primitive == Builtin.ANY_SIMPLE_TYPE) {
        value = valueType.value(ownText(), now);
      }
      values = later;
    }
  }

  /** The type of {@link #text}, if that is a valid value. */
  private @Nullable SimpleType valueType() {
    return values == null || type == null ? null : type.value;
  }

  private @Nullable SimpleValue value() {
    SimpleType valueType = valueType();
    if (value == null && valueType != null) {
      value = valueType.value(ownText(), Objects.requireNonNull(values));
    }
    return value;
  }

  /** An estimate of the memory that this node and its attributes take. */
  public long bytes() {
    long bytes = NODE_BYTES + (text == null ? 0 : STRING_BYTES + 2L * text.length());
    for (Node node = firstAttribute; node instanceof KeptNode attribute; node = node.next) {
      bytes += attribute.bytes();
    }
    return bytes + (value == null ? 0 : 2L * STRING_BYTES * value.items().size());
  }

  @Override
  String ownText() {
    return text == null ? "" : text;
  }

  @Override
  public String stringValue() {
    if (text == null) {
      return descendantText(context);
    }
    if (values == null || hasNoSpace(text)) {
      return text;
    }
    SimpleValue typed = value();
    return typed == null ? text : typed.normalized();
  }

  private static boolean hasNoSpace(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ') {
        return false;
      }
    }
    return true;
  }

  /** The XDM representation of a value: one of the special types is untyped (XDM 3.3.1.2). */
  static List<AtomicValue> atoms(SimpleValue value) {
    Builtin type = value.isList() ? null : value.items().get(0).type();
    return type == Builtin.ANY_SIMPLE_TYPE || type == Builtin.ANY_ATOMIC_TYPE
        ? List.of(Atoms.untyped(value.normalized()))
        : value.items();
  }

  /** XDM 6.2.4 and 6.3.4. */
  @Override
  public List<AtomicValue> typedValue() {
    if (nilled || (type != null && type.content == TypeDefinition.EMPTY)) {
      return List.of();
    }
    if (type != null && type.content == TypeDefinition.ELEMENTS) {
      throw new XPathException("FOTY0012", "an element with element-only content has no value");
    }
    SimpleValue typed = value();
    return typed == null ? List.of(Atoms.untyped(stringValue())) : atoms(typed);
  }

  @Override
  public @Nullable String typedString() {
    if (isPlainString) {
      return text;
    }
    SimpleType valueType = valueType();
    boolean isString =
        valueType == null ? type == null : valueType.builtin().primitive() == Builtin.STRING;
    if (!isString) {
      return super.typedString();
    }
    String string = stringValue();
    isPlainString = valueType != null && string.equals(text);
    return string;
  }

  @Override
  public long longValue() {
    return Long.parseLong(stringValue());
  }

  @Override
  public @Nullable QName name() {
    return details == null ? null : details.name();
  }

  @Override
  public boolean isNilled() {
    return nilled;
  }

  @Override
  public boolean isUntyped() {
    return untyped;
  }

  @Override
  public @Nullable Builtin annotation() {
    if (type == null) {
      return super.annotation();
    }
    return type.value == null ? null : type.value.builtin();
  }

  @Override
  public Map<String, String> namespaces() {
    return details == null ? Map.of() : details.namespaces();
  }

  @Override
  public @Nullable String documentUri() {
    return details == null ? null : details.uri();
  }
}
