package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and decodes the files of one compilation, and remembers which they were. */
public final class Sources {
  private final Map<URI, byte @Nullable []> undigested = new LinkedHashMap<>();
  private final Map<URI, Dependency> dependencies = new LinkedHashMap<>();
  private final Map<String, SourceText> texts = new HashMap<>();
  private final Map<URI, SourceText> files = new HashMap<>();
  private final Map<Content, XmlElement> trees = new HashMap<>();

  /** Callers that hold their documents in memory may give several of them the same address. */
  record Content(URI uri, String text) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Content that && uri.equals(that.uri) && text.equals(that.text);
    }

    /** Hashing megabytes of text takes long in a JVM that has just started. */
    @Override
    public int hashCode() {
      return uri.hashCode() + text.length();
    }
  }

  /** The trees that no version changes, which later attempts need not parse again. */
  Map<Content, XmlElement> trees() {
    return trees;
  }

  /** Every file and jar entry that was looked for, in order. Only a cache needs their digests. */
  public synchronized List<Dependency> dependencies() {
    undigested.forEach((uri, bytes) -> dependencies.put(uri, Dependency.of(uri, bytes)));
    undigested.clear();
    return List.copyOf(dependencies.values());
  }

  /** The line of text at a location; null if it is not known. */
  public @Nullable CharSequence line(Location location) {
    SourceText text = texts.get(location.file());
    return text == null ? null : text.line(location.line());
  }

  SourceText read(SchemaInput input) throws IOException, SourceException {
    SourceText known = input.hasContent() ? null : files.get(input.uri());
    if (known != null) {
      return known;
    }
    String given = input.text();
    SourceText text =
        given != null
            ? new SourceText(input.uri(), input.name(), Encodings.withoutByteOrderMark(given))
            : Encodings.decode(input.uri(), input.name(), bytes(input));
    texts.put(text.name(), text);
    if (!input.hasContent()) {
      files.put(input.uri(), text);
    }
    return text;
  }

  private byte[] bytes(SchemaInput input) throws IOException {
    byte[] bytes = input.bytes();
    if (bytes != null) {
      return bytes;
    }
    try {
      bytes = LocalFiles.read(input.uri());
      return bytes;
    } finally {
      undigested.put(input.uri(), bytes);
    }
  }
}
