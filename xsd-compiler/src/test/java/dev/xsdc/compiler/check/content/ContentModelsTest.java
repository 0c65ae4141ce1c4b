package dev.xsdc.compiler.check.content;

import dev.xsdc.compiler.SchemaCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The constraints on one content model. */
final class ContentModelsTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return SchemaCases.in(getClass(), "content-models.txt");
  }
}
