package dev.xsdc.compiler;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.Remedy;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.ImportedNamespaces;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import dev.xsdc.compiler.source.Sources;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Analyses the same documents under different options: to choose the version, and to find the
 * setting that a refused schema needs. Each document is fetched and read once for all attempts.
 */
final class Attempts {
  private static final String VERSION_CODE = "xsdc-version";

  private final List<SchemaInput> inputs;
  private final SchemaResolver resolver;
  private final Sources read;

  /** The analysis that stands, and the note that says why if its version is a second choice. */
  record Choice(Analysis analysis, @Nullable Diagnostic note) {}

  Attempts(List<SchemaInput> inputs, SchemaResolver resolver, Sources read) {
    this.inputs = List.copyOf(inputs);
    this.resolver = new RememberingResolver(resolver);
    this.read = read;
  }

  Choice choose(CompilerOptions options) {
    Choice choice = chooseVersion(options, ImportedNamespaces::fromAllLocations);
    if (options.lenient() && choice.analysis().mayFailForAnEdition()) {
      Choice asInTheJdk = chooseVersion(options, ImportedNamespaces::fromFirstLocations);
      return asInTheJdk.analysis().diagnostics().hasErrors() ? choice : asInTheJdk;
    }
    return choice;
  }

  private Choice chooseVersion(CompilerOptions options, Supplier<ImportedNamespaces> imports) {
    if (options.version() != XsdVersion.AUTO) {
      return new Choice(start(options, imports).finish(), null);
    }
    // The checks take most of the time, and are spared if building the components has failed.
    Analysis newer = start(options.withVersion(XsdVersion.V1_1), imports);
    if (newer.fitsVersion() && newer.finish().fitsVersion()) {
      return new Choice(newer, null);
    }
    Analysis older = start(options.withVersion(XsdVersion.V1_0), imports).finish();
    if (older.fitsVersion()) {
      return new Choice(older, whyOlder(newer, older));
    }
    // A fault in a schema for XSD 1.0 is not to be buried under errors that only XSD 1.1 finds.
    Set<Location> faults = places(older.errors());
    Set<Location> newerFaults = places(newer.finish().errors());
    return older.emptiedNamespace().isEmpty()
            && newerFaults.size() > faults.size()
            && newerFaults.containsAll(faults)
        ? new Choice(older, whyOlder(newer, older))
        : new Choice(newer, null);
  }

  private Analysis start(CompilerOptions options, Supplier<ImportedNamespaces> imports) {
    return new Analysis(inputs, options, resolver, read, imports.get());
  }

  private static Set<Location> places(List<Diagnostic> errors) {
    return errors.stream().map(Diagnostic::location).collect(Collectors.toSet());
  }

  private Diagnostic whyOlder(Analysis newer, Analysis older) {
    Set<Location> inBoth = places(older.errors());
    String reason =
        newer
            .emptiedNamespace()
            .map(
                warning ->
                    "the vc: attribute at " + warning.location() + " leaves a namespace empty")
            .or(
                () ->
                    newer.errors().stream()
                        .filter(error -> !inBoth.contains(error.location()))
                        .map(
                            error -> "it has the error " + error.code() + " at " + error.location())
                        .findFirst())
            .orElseThrow();
    return new Diagnostic(
        Diagnostic.Severity.NOTE,
        new Location(inputs.get(0).name(), 0, 0),
        VERSION_CODE,
        "the schema is read as XSD 1.0, since in XSD 1.1 " + reason,
        List.of());
  }

  /** The setting that helps where {@code options} gave the errors of {@code refused}; or null. */
  @Nullable Remedy remedy(CompilerOptions options, Diagnostics refused, XsdVersion tried) {
    if (!refused.neededCatalogEntries().isEmpty()) {
      return new Remedy.CatalogEntries(refused.neededCatalogEntries());
    }
    List<Diagnostic> errors = refused.all().stream().filter(Diagnostic::isError).toList();
    for (SchemaLimit limit : SchemaLimit.values()) {
      if (errors.stream().allMatch(error -> limit.isNamedBy(error.message()))) {
        return new Remedy.HigherLimit(limit);
      }
    }
    XsdVersion other = tried == XsdVersion.V1_0 ? XsdVersion.V1_1 : XsdVersion.V1_0;
    if (options.version() != XsdVersion.AUTO
        && choose(options.withVersion(other)).analysis().fitsVersion()) {
      return new Remedy.Version(other);
    }
    return options.lenient()
            || choose(options.withLenient(true)).analysis().diagnostics().hasErrors()
        ? null
        : new Remedy.Lenient();
  }
}
