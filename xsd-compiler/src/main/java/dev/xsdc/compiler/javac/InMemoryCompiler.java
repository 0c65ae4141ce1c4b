package dev.xsdc.compiler.javac;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Runs javac on generated source, against the runtime library, without touching the disk. */
public final class InMemoryCompiler {
  private static final List<String> OPTIONS =
      List.of(
          "-source",
          "17",
          "-target",
          "17",
          "-Xlint:-options",
          "-proc:none",
          // Generated code needs no other module, and each one costs javac time to set up.
          "--limit-modules",
          "java.xml",
          // No invokedynamic for "+": its bootstrap would slow down the first error message.
          "-XDstringConcat=inline");

  private static final int FAULTS_SHOWN = 10;

  private InMemoryCompiler() {}

  /**
   * Compiles the sources in one run of javac, which is much cheaper than a run for each validator.
   * Several threads may do so at once.
   *
   * @param sources the text of each file by its relative path, such as {@code com/acme/Order.java}
   * @param javacOptions further options, such as {@code -Xlint:all}
   * @throws JavacUnavailableException if this Java installation has no compiler
   * @throws IllegalStateException if javac refuses the sources, which is a fault in the generator
   */
  public static CompiledClasses compile(Map<String, String> sources, String... javacOptions) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new JavacUnavailableException();
    }
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(List.of(javacOptions));
    List<JavaFileObject> units = new ArrayList<>();
    new TreeMap<>(sources).forEach((path, text) -> units.add(MemoryFiles.source(path, text)));

    DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
    StringWriter log = new StringWriter();
    try (MemoryFileManager files =
        new MemoryFileManager(
            javac.getStandardFileManager(faults, Locale.ROOT, StandardCharsets.UTF_8))) {
      if (!javac.getTask(log, files, faults, options, null, units).call()) {
        throw new IllegalStateException(
            "javac refused the generated code:\n" + describe(faults.getDiagnostics()) + log);
      }
      return new CompiledClasses(files.output());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String describe(List<Diagnostic<? extends JavaFileObject>> faults) {
    return faults.stream()
        .limit(FAULTS_SHOWN)
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }
}
