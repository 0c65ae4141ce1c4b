package dev.xsdc.compiler.batch;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something to validate. */
public interface Document {
  /** What reports call it. */
  String name();

  /** The base of the locations that it gives. */
  URI base();

  InputStream open() throws IOException;

  /** The file that holds its text as it is; null if there is none. */
  default @Nullable Path file() {
    return null;
  }

  default ValidationResult validateWith(CompiledSchema schema) throws IOException {
    try (InputStream in = open()) {
      return schema.validate(in);
    }
  }

  /** A document that can be opened more than once. */
  default Document rereadable() throws IOException {
    try (InputStream in = open()) {
      byte[] content = in.readAllBytes();
      return new Piped(name(), () -> new ByteArrayInputStream(content));
    }
  }

  /** Says that it will not be opened again. */
  default void release() throws IOException {}

  /** A file, or anything else with a path. */
  record OnDisk(Path file) implements Document {
    @Override
    public String name() {
      return file.toString();
    }

    @Override
    public URI base() {
      return file.toAbsolutePath().toUri();
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(file);
    }

    /** By its path, so that assertions see its base URI. */
    @Override
    public ValidationResult validateWith(CompiledSchema schema) throws IOException {
      return schema.validate(file);
    }

    @Override
    public Document rereadable() throws IOException {
      return Files.isRegularFile(file) ? this : Document.super.rereadable();
    }
  }

  /** A stream, such as standard input. */
  record Piped(String name, Supplier<InputStream> content) implements Document {
    @Override
    public URI base() {
      return Path.of("").toAbsolutePath().toUri();
    }

    @Override
    public InputStream open() {
      return content.get();
    }
  }

  /** What was asked for but is known not to be readable. It is reported with the rest. */
  record Unreadable(String name, String reason) implements Document {
    @Override
    public URI base() {
      return Path.of("").toAbsolutePath().toUri();
    }

    @Override
    public InputStream open() throws IOException {
      throw new IOException(reason);
    }
  }
}
