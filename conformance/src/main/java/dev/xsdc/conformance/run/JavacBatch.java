package dev.xsdc.conformance.run;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.javac.CompiledClasses;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers generated sources for one run of javac, which costs far less than a run for each. If
 * javac refuses them, only those at fault go without their classes.
 */
public final class JavacBatch {
  /** The sources of one validator or expression. */
  public final class Unit {
    private final Map<String, String> sources;
    private @Nullable CompiledClasses classes;
    private @Nullable NoVerdictException refusal;

    private Unit(Map<String, String> sources) {
      this.sources = sources;
    }

    /** Loads one of the classes. The first call compiles all that the batch has gathered. */
    public Class<?> load(String className) throws NoVerdictException {
      if (classes == null && refusal == null) {
        compile(waiting);
        waiting.clear();
      }
      if (refusal != null) {
        throw refusal;
      }
      return requireNonNull(classes).load(className);
    }
  }

  private final List<Unit> waiting = new ArrayList<>();

  /** Adds the text of each file by its path, which no other unit may have. */
  public Unit add(Map<String, String> sources) {
    Unit unit = new Unit(sources);
    waiting.add(unit);
    return unit;
  }

  private static void compile(List<Unit> units) {
    Map<String, String> sources = new HashMap<>();
    units.forEach(unit -> sources.putAll(unit.sources));
    try {
      // Generated code must compile without warnings, in a user's build as well.
      CompiledClasses classes =
          Workers.guarded(
              () -> InMemoryCompiler.compile(sources, "-Xlint:all,-options,-path", "-Werror"));
      units.forEach(unit -> unit.classes = classes);
    } catch (NoVerdictException e) {
      if (units.size() == 1) {
        units.get(0).refusal = e;
      } else {
        compile(units.subList(0, units.size() / 2));
        compile(units.subList(units.size() / 2, units.size()));
      }
    }
  }
}
