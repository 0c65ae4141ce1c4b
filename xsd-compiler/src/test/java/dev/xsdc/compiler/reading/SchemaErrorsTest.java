package dev.xsdc.compiler.reading;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The errors of the stages up to the model. */
final class SchemaErrorsTest {
  @TestFactory
  Stream<DynamicTest> syntax() {
    return SchemaCases.in(getClass(), "syntax.txt");
  }

  @TestFactory
  Stream<DynamicTest> composition() {
    return SchemaCases.in(getClass(), "composition.txt");
  }

  @TestFactory
  Stream<DynamicTest> components() {
    return SchemaCases.in(getClass(), "components.txt");
  }
}
