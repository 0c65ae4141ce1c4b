package dev.xsdc.conformance.run;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;

class JavacBatchTest {
  @Test
  void aFaultyUnitDoesNotSpoilTheOthers() throws NoVerdictException {
    JavacBatch batch = new JavacBatch();
    JavacBatch.Unit good = batch.add(Map.of("a/A.java", "package a; class A {}"));
    JavacBatch.Unit raw = batch.add(Map.of("b/B.java", "package b; class B { Class c; }"));

    assertThat(good.load("a.A").getName()).isEqualTo("a.A");
    assertThat(assertThrows(NoVerdictException.class, () -> raw.load("b.B")))
        .hasMessageThat()
        .contains("raw type");
  }
}
