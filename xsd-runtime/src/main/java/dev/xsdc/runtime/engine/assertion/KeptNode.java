package dev.xsdc.runtime.engine.assertion;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.Reach;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A node of the document being validated. It holds only what its {@link Reach} asks for. */
final class KeptNode extends Node {
  private static final int NODE_BYTES = 96;
  private static final int STRING_BYTES = 48;

  /** The line needs no field of its own: it fills the low bits of the order. */
  private static final int LINE_BITS = 27;

  /** The parts that few expressions look at. */
  private record Details(QName name, Map<String, String> namespaces, @Nullable String baseUri) {}

  /** The node that was kept before this one for the same element's assertions. */
  @Nullable KeptNode previousOwned;

  /** The text of a node without child elements, as written. */
  private @Nullable String text;

  /** Set for an element whose string value is needed. */
  private @Nullable Context context;

  private @Nullable Details details;
  private @Nullable TypeDefinition type;

  /** Set if the text is a valid value of the type. */
  private @Nullable ValueContext values;

  private @Nullable SimpleValue value;
  private boolean untyped;
  private boolean nilled;

  /** Whether the typed value is known to be {@link #text} itself, as a string. */
  private boolean isPlainString;

  private KeptNode(NodeKind kind, int symbol, long order, int line) {
    super(kind, symbol, order << LINE_BITS | (line >>> LINE_BITS == 0 ? line : 0));
  }

  /** An element of type {@code xs:anyType}, as its own assertions see it (cvc-assertion 1.2). */
  static KeptNode element(int symbol, long order, int line) {
    return new KeptNode(NodeKind.ELEMENT, symbol, order, line);
  }

  /** Says that all text below this element is kept; joining it counts against the context. */
  void keepValue(Context context) {
    this.context = context;
  }

  void keepDetails(ElementView element, int flags) {
    details =
        (flags & Reach.SCOPE) == 0
            ? new Details(nameOf(element), Map.of(), null)
            : new Details(nameOf(element), element.namespaces(), element.baseUri());
  }

  void setText(String text) {
    this.text = text;
  }

  static KeptNode attribute(ElementView element, int index, int flags, long order, int line) {
    AttributesView all = element.attributes();
    KeptNode node = new KeptNode(NodeKind.ATTRIBUTE, all.symbol(index), order, line);
    node.type = all.type(index);
    if ((flags & Reach.NAME) != 0) {
      node.details = new Details(nameOf(all, index), Map.of(), null);
    }
    if ((flags & Reach.VALUE) != 0) {
      node.text = all.value(index);
      node.setValueType(all.valueType(index), all.values(index), element.values());
    }
    return node;
  }

  static KeptNode text(String text, long order) {
    KeptNode node = new KeptNode(NodeKind.TEXT, NO_SYMBOL, order, 0);
    node.text = text;
    return node;
  }

  /** Gives an element that has ended the type by which the assertions of its ancestors see it. */
  void annotate(ElementView element, @Nullable TypeDefinition governing) {
    type = governing;
    untyped = governing == null;
    nilled = element.isNil();
    if (text != null) {
      ValueContext now = element.values();
      setValueType(element.valueType(), now, now);
    }
  }

  /** A value is worked out on first use, unless it may depend on the namespaces of the moment. */
  private void setValueType(@Nullable SimpleType valueType, ValueContext now, ValueContext later) {
    if (valueType != null) {
      Builtin primitive = valueType.builtin().primitive();
      if (primitive == Builtin.STRING) {
        isPlainString = hasNoSpace(ownText());
      } else if (primitive == Builtin.QNAME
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

  /** An estimate of the memory that this node takes, without its attributes. */
  long bytes() {
    long bytes = NODE_BYTES + (text == null ? 0 : STRING_BYTES + 2L * text.length());
    return bytes + (value == null ? 0 : 2L * STRING_BYTES * value.items().size());
  }

  @Override
  public int line() {
    return (int) (order & ((1 << LINE_BITS) - 1));
  }

  @Override
  public boolean hasValue() {
    return text != null || context != null;
  }

  @Override
  protected String ownText() {
    return text == null ? "" : text;
  }

  @Override
  public String stringValue() {
    if (text == null) {
      return descendantText(context);
    }
    if (value != null) {
      return value.normalized();
    }
    SimpleValue typed = values == null || isPlainString || hasNoSpace(text) ? null : value();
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

  /** XDM 6.2.4 and 6.3.4. */
  @Override
  public List<AtomicValue> typedValue() {
    SimpleType valueType = valueType();
    if (isPlainString && valueType != null) {
      return List.of(new AtomicValue(valueType.builtin(), ownText()));
    }
    if (nilled || (type != null && type.content == TypeDefinition.EMPTY)) {
      return List.of();
    }
    if (type != null && type.content == TypeDefinition.ELEMENTS) {
      throw new XPathException("FOTY0012", "an element with element-only content has no value");
    }
    SimpleValue typed = value();
    return typed == null ? List.of(Atoms.untyped(stringValue())) : Atoms.of(typed);
  }

  @Override
  public @Nullable String plainString() {
    if (isPlainString) {
      return text;
    }
    SimpleType valueType = valueType();
    boolean isString =
        valueType == null ? type == null : valueType.builtin().primitive() == Builtin.STRING;
    return isString ? stringValue() : null;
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
  public @Nullable String baseUri() {
    return details == null ? null : details.baseUri();
  }
}
