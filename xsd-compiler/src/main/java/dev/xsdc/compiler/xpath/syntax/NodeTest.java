package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A name test or a kind test. A part that is null allows anything.
 *
 * @param annotation for {@code element(N, T)} and {@code attribute(N, T)}
 * @param content for {@code document-node(element(...))}
 */
public record NodeTest(
    Set<NodeKind> kinds,
    @Nullable String namespace,
    @Nullable String localName,
    @Nullable Annotation annotation,
    @Nullable NodeTest content) {
  /** {@code node()}. */
  public static final NodeTest ANY = of(NodeKind.values());

  /** The nodes that can have children. */
  public static final NodeTest CONTAINER = of(NodeKind.DOCUMENT, NodeKind.ELEMENT);

  /**
   * The type that a node must have.
   *
   * @param simple null for {@code xs:anyType} and {@code xs:untyped}
   */
  public record Annotation(@Nullable Builtin simple, boolean untyped, boolean nillable) {}

  public static NodeTest of(NodeKind... kinds) {
    return new NodeTest(EnumSet.copyOf(List.of(kinds)), null, null, null, null);
  }

  public static NodeTest named(
      NodeKind kind, @Nullable String namespace, @Nullable String localName) {
    return new NodeTest(EnumSet.of(kind), namespace, localName, null, null);
  }

  /** Whether only nodes of this kind pass. */
  public boolean isOnly(NodeKind kind) {
    return kinds.equals(EnumSet.of(kind));
  }

  /** The one name that an element or attribute must have; null if several pass. */
  public @Nullable QName name() {
    return namespace == null
            || localName == null
            || !(isOnly(NodeKind.ELEMENT) || isOnly(NodeKind.ATTRIBUTE))
        ? null
        : new QName(namespace, localName);
  }

  /** Whether the test looks at a part of a name, for which a symbol is not enough. */
  public boolean readsName() {
    return name() == null && (namespace != null || localName != null);
  }
}
