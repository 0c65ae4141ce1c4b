package dev.xsdc.compiler.check;

import dev.xsdc.compiler.reading.SchemaCases;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the schemas in the text files beside this class, and compares their diagnostics. */
final class ConstraintsTest {
  @TestFactory
  Stream<DynamicTest> declarations() throws IOException {
    return SchemaCases.in(getClass(), "declarations.txt");
  }

  @TestFactory
  Stream<DynamicTest> contentModels() throws IOException {
    return SchemaCases.in(getClass(), "content-models.txt");
  }

  @TestFactory
  Stream<DynamicTest> extension() throws IOException {
    return SchemaCases.in(getClass(), "extension.txt");
  }

  @TestFactory
  Stream<DynamicTest> restriction() throws IOException {
    return SchemaCases.in(getClass(), "restriction.txt");
  }
}
