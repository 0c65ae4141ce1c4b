package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.SchemaCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Include, import, redefine and override. */
final class ComposerTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return SchemaCases.in(getClass(), "composition.txt");
  }
}
