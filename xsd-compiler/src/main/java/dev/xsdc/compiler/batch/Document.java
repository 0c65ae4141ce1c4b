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

/** Something to validate. */
public sealed interface Document {
  /** What reports call it. */
  String name();

  /** The base of the schema locations that it gives. */
  URI base();

  InputStream open() throws IOException;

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

  /** A file, or anything else with a path. */
  record OnDisk(Path path) implements Document {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public URI base() {
      return path.toAbsolutePath().toUri();
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }

    /** By its path, so that assertions see its base URI. */
    @Override
    public ValidationResult validateWith(CompiledSchema schema) throws IOException {
      return schema.validate(path);
    }

    @Override
    public Document rereadable() throws IOException {
      return Files.isRegularFile(path) ? this : Document.super.rereadable();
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
}
