package dev.xsdc.compiler.javac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Runs javac on generated source, against the runtime library, without touching the disk. */
public final class InMemoryCompiler {
  /** Fewer files are compiled at once: most will be needed, and javac's start is the main cost. */
  private static final int FEWEST_FILES_ON_DEMAND = 64;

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
    return new CompiledClasses(compileAll(sources, List.of(javacOptions)));
  }

  /**
   * Compiles each file when its class is first needed, and the others a little later, in the
   * background. The text of a file is asked for only then.
   *
   * @param sources as for {@link #compile}, with one top-level class in each file
   * @throws JavacUnavailableException if this Java installation has no compiler
   */
  public static ClassFiles compileOnDemand(Map<String, String> sources) {
    return sources.size() < FEWEST_FILES_ON_DEMAND
        ? ClassFiles.of(compileAll(sources, List.of()))
        : OnDemandClassFiles.start(javac(), sources);
  }

  private static Map<String, byte[]> compileAll(Map<String, String> sources, List<String> options) {
    Map<String, byte[]> classFiles = new HashMap<>();
    new JavacRun(javac(), classFiles::put).compileAll(sources, options);
    return classFiles;
  }

  private static JavaCompiler javac() {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new JavacUnavailableException();
    }
    return javac;
  }
}
