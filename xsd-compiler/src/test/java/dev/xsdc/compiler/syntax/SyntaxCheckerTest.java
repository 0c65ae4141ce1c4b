package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.SchemaCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The rules for one schema document. */
final class SyntaxCheckerTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return SchemaCases.in(getClass(), "syntax.txt");
  }
}
