package dev.xsdc.compiler.javac;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OnDemandClassFilesTest {
  private static final int CLASSES = 80;

  private final Set<Object> read = ConcurrentHashMap.newKeySet();

  /** Each even class mentions the next, and each class has a nested one. */
  private final Map<String, String> sources =
      new HashMap<>() {
        private static final long serialVersionUID = 1L;

        @Override
        public String get(Object path) {
          read.add(path);
          return super.get(path);
        }
      };

  OnDemandClassFilesTest() {
    for (int i = 0; i < CLASSES; i++) {
      sources.put(
          "p/C" + i + ".java",
          "package p; public class C%d { public static int n = 1 + %s; static class In { static int n = %1$d; } }"
              .formatted(i, i % 2 == 0 ? "C" + (i + 1) + ".n" : "In.n"));
    }
  }

  private static Object valueOf(CompiledClasses classes, int number) {
    try {
      return classes.load("p.C" + number).getField("n").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("C" + number, e);
    }
  }

  @Test
  void aClassComesWithThoseThatItMentions() {
    CompiledClasses classes = new CompiledClasses(InMemoryCompiler.compileOnDemand(sources));

    assertThat(valueOf(classes, 40)).isEqualTo(43);
    assertThat(read).containsAtLeast("p/C40.java", "p/C41.java");
    assertThat(valueOf(classes, 71)).isEqualTo(72);
  }

  @Test
  void oneRunOfJavacServesEveryRequest() {
    List<String> requests = new ArrayList<>(List.of("p.C7", "p.C2"));
    Set<String> opened = new HashSet<>();
    Set<String> compiled = new HashSet<>();

    new JavacRun(
            javax.tools.ToolProvider.getSystemJavaCompiler(), (name, bytes) -> compiled.add(name))
        .compileOnDemand(
            sources, "p.C40", opened, () -> requests.isEmpty() ? null : requests.remove(0));

    assertThat(opened).containsExactly("p.C40", "p.C41", "p.C7", "p.C2", "p.C3");
    assertThat(read).hasSize(5);
    assertThat(compiled).hasSize(10);
  }

  @Test
  void theClassesAreThoseOfOneCompilation() {
    ClassFiles files = InMemoryCompiler.compileOnDemand(sources);
    Map<String, byte[]> expected = InMemoryCompiler.compile(sources).classFiles();

    assertThat(files.find("p.C5$In")).isEqualTo(expected.get("p.C5$In"));
    assertThat(files.find("p.C5$Missing")).isNull();
    assertThat(files.find("p.Other")).isNull();
    assertThat(files.all().keySet()).containsExactlyElementsIn(expected.keySet());
    files.all().forEach((name, bytes) -> assertThat(bytes).isEqualTo(expected.get(name)));
  }

  @Test
  void threadsMayAskAtOnce() {
    CompiledClasses classes = new CompiledClasses(InMemoryCompiler.compileOnDemand(sources));

    assertThat(IntStream.range(0, CLASSES).parallel().mapToObj(i -> valueOf(classes, i)).toList())
        .isEqualTo(IntStream.range(0, CLASSES).mapToObj(i -> i % 2 == 0 ? i + 3 : i + 1).toList());
  }

  @Test
  void anInterruptIsKeptAndSpoilsNoClass() {
    ClassFiles files = InMemoryCompiler.compileOnDemand(sources);

    Thread.currentThread().interrupt();
    byte[] bytes = files.find("p.C3");

    assertThat(Thread.interrupted()).isTrue();
    assertThat(bytes).isNotNull();
  }

  @Test
  void aRefusalReachesThoseWhoWait() {
    sources.put("p/C9.java", "package p; class C9 { int n = missing; }");
    ClassFiles files = InMemoryCompiler.compileOnDemand(sources);

    assertThat(files.find("p.C3")).isNotNull();
    assertThat(assertThrows(LinkageError.class, () -> files.find("p.C9")))
        .hasMessageThat()
        .contains("missing");
    assertThrows(LinkageError.class, files::all);
  }
}
