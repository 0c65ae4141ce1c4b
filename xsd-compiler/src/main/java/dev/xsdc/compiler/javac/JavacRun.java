package dev.xsdc.compiler.javac;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** One run of javac, against the runtime library, that does not touch the disk. */
final class JavacRun {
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

  private final JavaCompiler javac;
  private final BiConsumer<String, byte[]> output;

  /** Takes the receiver of each class's binary name and bytes. */
  JavacRun(JavaCompiler javac, BiConsumer<String, byte[]> output) {
    this.javac = javac;
    this.output = output;
  }

  void compileAll(Map<String, String> sources, List<String> moreOptions) {
    List<JavaFileObject> units = new ArrayList<>();
    for (String path : new TreeSet<>(sources.keySet())) {
      units.add(new MemoryFiles.Source(path, sources));
    }
    run(units, List.of(), moreOptions, task -> {});
  }

  /**
   * Compiles one top-level class, those that it mentions, and then more for as long as they come.
   *
   * @param opened takes the name of each top-level class that javac has read
   * @param next is asked when javac has nothing else to do, and may block; null lets the run end
   */
  void compileOnDemand(
      Map<String, String> sources,
      String first,
      Set<String> opened,
      Supplier<@Nullable String> next) {
    List<JavaFileObject> units = new ArrayList<>();
    List<MemoryFiles.Source> sourcePath = new ArrayList<>();
    for (String path : sources.keySet()) {
      MemoryFiles.Source source = new MemoryFiles.Source(path, sources);
      sourcePath.add(source);
      if (source.className().equals(first)) {
        units.add(source);
      }
    }
    run(units, sourcePath, List.of(), task -> SourceFeed.attach(task, opened, next));
    opened.add(first);
  }

  private void run(
      List<JavaFileObject> units,
      List<MemoryFiles.Source> sourcePath,
      List<String> moreOptions,
      Consumer<JavaCompiler.CompilationTask> preparation) {
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(moreOptions);
    DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
    StringWriter log = new StringWriter();
    try (MemoryFileManager files =
        new MemoryFileManager(
            javac.getStandardFileManager(faults, Locale.ROOT, StandardCharsets.UTF_8),
            sourcePath,
            output)) {
      JavaCompiler.CompilationTask task = javac.getTask(log, files, faults, options, null, units);
      preparation.accept(task);
      if (!task.call()) {
        throw new IllegalStateException(
            "javac refused the generated code:\n" + describe(faults.getDiagnostics()) + log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String describe(List<? extends Diagnostic<?>> faults) {
    return faults.stream()
        .limit(FAULTS_SHOWN)
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }
}
