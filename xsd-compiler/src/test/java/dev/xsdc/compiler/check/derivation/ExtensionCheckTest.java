package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.SchemaCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The constraints on extension. */
final class ExtensionCheckTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return SchemaCases.in(getClass(), "extension.txt");
  }
}
