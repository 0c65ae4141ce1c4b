package dev.xsdc.compiler.javac;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.spi.value.Builtin;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InMemoryCompilerTest {
  @Test
  void compilesSeveralFilesAgainstTheRuntime() throws ReflectiveOperationException {
    CompiledClasses classes =
        InMemoryCompiler.compile(
            Map.of(
                "a/First.java",
                "package a; public class First { public static Object get() { return b.Größe.TYPE; } }",
                "b/Größe.java",
                "package b; public class Größe { public static Object TYPE = "
                    + Builtin.class.getName()
                    + ".class; }"));

    assertThat(classes.classFiles().keySet()).containsExactly("a.First", "b.Größe");
    assertThat(classes.load("a.First").getMethod("get").invoke(null)).isEqualTo(Builtin.class);
  }

  @Test
  void hidesTheRestOfTheClassPath() {
    Map<String, String> sources = Map.of("A.java", "class A { org.junit.jupiter.api.Test test; }");

    assertThat(assertThrows(IllegalStateException.class, () -> InMemoryCompiler.compile(sources)))
        .hasMessageThat()
        .contains("A.java:1");
  }

  @Test
  void passesOptionsToJavac() {
    Map<String, String> sources = Map.of("A.java", "class A { java.util.List raw; }");

    assertThat(InMemoryCompiler.compile(sources).classFiles()).containsKey("A");
    assertThrows(
        IllegalStateException.class,
        () -> InMemoryCompiler.compile(sources, "-Xlint:all", "-Werror"));
    assertThat(
            InMemoryCompiler.compile(Map.of("B.java", "class B {}"), "-Xlint:all", "-Werror")
                .classFiles())
        .containsKey("B");
  }
}
