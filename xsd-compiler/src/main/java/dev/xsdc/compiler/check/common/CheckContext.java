package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.util.Arrays;
import java.util.Set;

/** What every check needs: the schema, the settings, and where to report. */
public record CheckContext(
    Schema schema, CompilerOptions options, Diagnostics diagnostics, ValueConstraints values) {
  public boolean xsd11() {
    return options.xsd11();
  }

  public boolean isDerived(TypeDefinition derived, TypeDefinition base, Set<Derivation> blocked) {
    // What a missing type would be derived from is unknown, and nothing is valid by it.
    return derived.isIncomplete()
        || base.isIncomplete()
        || Derivations.isValidlyDerived(derived, base, blocked, options.version());
  }

  public boolean isDerived(TypeDefinition derived, TypeDefinition base) {
    return isDerived(derived, base, Set.of());
  }

  public void error(Location location, String code, String message, Diagnostic.Note... notes) {
    diagnostics.error(location, code, message, shown(notes));
  }

  public void errorUnlessLenient(
      Location location, String code, String message, Diagnostic.Note... notes) {
    diagnostics.errorUnlessLenient(location, code, message, shown(notes));
  }

  public int automatonLimit() {
    return options.limit(SchemaLimit.AUTOMATON_SIZE);
  }

  public void refuseAsTooLarge(Location location, String subject) {
    error(
        location, SchemaLimit.CODE, SchemaLimit.AUTOMATON_SIZE.refusal(subject, automatonLimit()));
  }

  /** A built-in component has no source to point at. */
  private static Diagnostic.Note[] shown(Diagnostic.Note... notes) {
    return Arrays.stream(notes)
        .filter(note -> !note.location().equals(Location.BUILT_IN))
        .toArray(Diagnostic.Note[]::new);
  }
}
