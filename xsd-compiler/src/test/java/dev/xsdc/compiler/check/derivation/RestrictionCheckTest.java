package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.SchemaCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The constraints on restriction, of attributes and of content. */
final class RestrictionCheckTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return SchemaCases.in(getClass(), "restriction.txt");
  }
}
