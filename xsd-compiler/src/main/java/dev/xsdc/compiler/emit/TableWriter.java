package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.plan.ConstraintRow;
import dev.xsdc.compiler.plan.ValuePlan;
import dev.xsdc.runtime.spi.Rows;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one table of a schema. A row is a call of {@link Rows} that starts it and calls that fill
 * it in, each followed by its arguments.
 */
interface TableWriter {
  /** Begins the next row. */
  TableWriter row(String method);

  TableWriter call(String method);

  /** The number of a name or a component. */
  TableWriter number(Kind kind, int number);

  /** A number that stands for itself; {@code label} says what it is, or is empty. */
  TableWriter count(String label, int count);

  TableWriter string(String text);

  /** The arguments for a parameter of the type {@code String...}. */
  TableWriter strings(List<String> texts);

  /** Numbers packed as a string. Their {@code owner} and {@code role} make a name for it. */
  TableWriter list(String owner, String role, Collection<Integer> numbers);

  /** A generated check, or another expression that gives an object. */
  TableWriter object(CodeBlock expression);

  TableWriter paths(List<ConstraintRow.Path> paths);

  /**
   * Writes the classes, and returns statements that return the {@link Rows} with {@code number}.
   */
  CodeBlock finish();

  default TableWriter flag(boolean set, String method) {
    return set ? call(method) : this;
  }

  default TableWriter blocks(Set<Derivation> blocked) {
    return flag(blocked.contains(Derivation.EXTENSION), "blocksExtension")
        .flag(blocked.contains(Derivation.RESTRICTION), "blocksRestriction");
  }

  default TableWriter value(@Nullable ValuePlan value) {
    return value == null
        ? this
        : call(value.fixed() ? "fixed" : "byDefault")
            .string(value.text())
            .strings(value.bindings());
  }

  default TableWriter at(Location location) {
    return location.line() == 0
        ? this
        : call("at").string(location.fileName()).count("", location.line());
  }
}
