package dev.xsdc.compiler.source;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A schema document to compile: its address, and its content if the caller already holds it. */
public final class SchemaInput {
  private final URI uri;
  private final String name;
  private final byte @Nullable [] bytes;
  private final @Nullable String text;

  private SchemaInput(URI uri, String name, byte @Nullable [] bytes, @Nullable String text) {
    this.uri = uri;
    this.name = name;
    this.bytes = bytes;
    this.text = text;
  }

  /** A file, which messages name as {@code path} does. */
  public static SchemaInput of(Path path) {
    return new SchemaInput(path.toAbsolutePath().normalize().toUri(), path.toString(), null, null);
  }

  /** A {@code file:} or {@code jar:file:} address, or any other that a catalog or resolver maps. */
  public static SchemaInput of(URI uri) {
    return new SchemaInput(Uris.absolute(uri), Uris.displayName(uri), null, null);
  }

  /** Encoded XML; {@code uri} names it and is the base of its relative locations. */
  public static SchemaInput ofBytes(URI uri, byte[] content) {
    return new SchemaInput(Uris.absolute(uri), Uris.displayName(uri), content.clone(), null);
  }

  /** Decoded XML; {@code uri} names it and is the base of its relative locations. */
  public static SchemaInput ofText(URI uri, String content) {
    return new SchemaInput(Uris.absolute(uri), Uris.displayName(uri), null, content);
  }

  /** A document that another refers to. Its name is relative if that of the other is. */
  static SchemaInput near(SourceText referrer, URI uri) {
    Path from = Uris.file(referrer.uri());
    Path to = Uris.file(uri);
    if (from == null
        || to == null
        || from.getParent() == null
        || referrer.name().equals(from.toString())
        || !from.getRoot().equals(to.getRoot())) {
      return of(uri);
    }
    Path name = Path.of(referrer.name()).resolveSibling(from.getParent().relativize(to));
    return new SchemaInput(uri, name.normalize().toString(), null, null);
  }

  /** The absolute address, which is the document's identity. */
  public URI uri() {
    return uri;
  }

  /** What messages call the document. */
  public String name() {
    return name;
  }

  boolean hasContent() {
    return bytes != null || text != null;
  }

  byte @Nullable [] bytes() {
    return bytes;
  }

  @Nullable String text() {
    return text;
  }

  @Override
  public String toString() {
    return name;
  }
}
