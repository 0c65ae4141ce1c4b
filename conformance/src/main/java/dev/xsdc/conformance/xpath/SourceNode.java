package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A node of a whole document, with all that the data model knows of it. */
final class SourceNode extends Node {
  private static final AtomicLong NEXT_ORDER = new AtomicLong();

  private final @Nullable QName name;
  private final @Nullable String text;

  // The builder sets what applies.
  Map<String, String> namespaces = Map.of();
  @Nullable String documentUri;
  @Nullable Builtin annotation;
  @Nullable List<AtomicValue> value;
  boolean isValidated;
  boolean isNilled;
  boolean isElementOnly;

  /** {@code text} is null for an element or a document, whose descendants have it. */
  SourceNode(NodeKind kind, @Nullable QName name, @Nullable String text, NameSymbols symbols) {
    super(kind, name == null ? NO_SYMBOL : symbols.applyAsInt(name), NEXT_ORDER.incrementAndGet());
    this.name = name;
    this.text = text;
  }

  @Override
  public @Nullable QName name() {
    return name;
  }

  @Override
  public String stringValue() {
    return text == null ? descendantText(null) : text;
  }

  @Override
  public List<AtomicValue> typedValue() {
    if (value != null) {
      return value;
    } else if (isElementOnly) {
      throw new XPathException("FOTY0012", "an element with only elements has no typed value");
    }
    boolean isString = kind() == NodeKind.COMMENT || kind() == NodeKind.PROCESSING_INSTRUCTION;
    return List.of(isString ? Atoms.string(stringValue()) : Atoms.untyped(stringValue()));
  }

  @Override
  public boolean isNilled() {
    return isNilled;
  }

  @Override
  public boolean isUntyped() {
    return !isValidated && super.isUntyped();
  }

  @Override
  public @Nullable Builtin annotation() {
    return annotation == null ? super.annotation() : annotation;
  }

  @Override
  public Map<String, String> namespaces() {
    return namespaces;
  }

  @Override
  public @Nullable String documentUri() {
    return documentUri;
  }
}
