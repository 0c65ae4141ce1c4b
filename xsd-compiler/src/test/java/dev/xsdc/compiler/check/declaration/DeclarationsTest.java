package dev.xsdc.compiler.check.declaration;

import dev.xsdc.compiler.SchemaCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The constraints on attributes and elements. */
final class DeclarationsTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return SchemaCases.in(getClass(), "declarations.txt");
  }
}
