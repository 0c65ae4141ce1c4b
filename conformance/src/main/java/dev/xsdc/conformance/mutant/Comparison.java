package dev.xsdc.conformance.mutant;

import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.conformance.manifest.Manifest;
import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.Parsers;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.conformance.run.Xerces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/** Has xsdc and Xerces judge the mutants of one schema, and those of its documents. */
final class Comparison {
  /**
   * What is the same for all schemas.
   *
   * @param count the mutants of each file
   * @param keep the folder for the mutants on which the verdicts differ
   */
  record Settings(Xerces xerces, int count, long seed, @Nullable Path keep) {}

  private final Manifest.SchemaSpec spec;
  private final SchemaBuild build;
  private final Settings settings;
  private @Nullable Schema peerSchema;

  Comparison(Manifest.SchemaSpec spec, SchemaBuild build, Settings settings) {
    this.spec = spec;
    this.build = build;
    this.settings = settings;
  }

  /** A result for each mutant of the row's file. */
  List<TestResult> run(Manifest.Row row) {
    Mutator mutator;
    try {
      peerSchema();
      mutator =
          Workers.guarded(() -> new Mutator(row.document() == null ? spec.file() : row.document()));
    } catch (NoVerdictException e) {
      return List.of(row.result(Outcome.SKIP, "Xerces cannot read the original"));
    }
    return IntStream.range(0, settings.count()).mapToObj(i -> run(row, mutator, i)).toList();
  }

  private TestResult run(Manifest.Row row, Mutator mutator, int number) {
    String name = row.name() + "#" + number;
    long seed = settings.seed() << Integer.SIZE ^ (row.file() + "#" + number).hashCode();
    try {
      Mutator.Mutant mutant = Workers.guarded(() -> mutator.mutant(seed));
      TestResult result = compare(row, mutant);
      String file = result.outcome().isBad() ? keep(row, name, mutant) : row.file();
      return new TestResult(row.set(), name, file, result.outcome(), result.detail());
    } catch (NoVerdictException | IOException e) {
      return new TestResult(row.set(), name, row.file(), Outcome.ERROR, e.toString());
    }
  }

  private TestResult compare(Manifest.Row row, Mutator.Mutant mutant) {
    Verdict ours;
    Verdict theirs;
    try {
      ours = ours(row, mutant.bytes());
    } catch (NoVerdictException e) {
      return row.result(Outcome.ERROR, mutant.mistake() + ": " + e.getMessage());
    }
    try {
      theirs = theirs(row, mutant.bytes());
    } catch (NoVerdictException e) {
      return row.result(Outcome.SKIP, "Xerces gives no verdict");
    }
    return row.result(
        ours.against(theirs.isValid()), mutant.mistake() + ": xsdc " + ours + "; Xerces " + theirs);
  }

  private Verdict ours(Manifest.Row row, byte[] mutant) throws NoVerdictException {
    if (row.document() != null) {
      return Parsers.ALL.judge(build.validator(), schema -> schema.validate(mutant));
    }
    List<SchemaInput> input = List.of(SchemaInput.ofBytes(spec.file().toUri(), mutant));
    return Verdict.of(
        Workers.guarded(() -> new SchemaCompiler(spec.options()).generate(input, "mutant.Schema")));
  }

  private Verdict theirs(Manifest.Row row, byte[] mutant) throws NoVerdictException {
    Schema schema = peerSchema();
    return Workers.guarded(
        () ->
            row.document() == null
                ? settings.xerces().judgeSchema(spec.file(), mutant, spec.options())
                : settings.xerces().judgeDocument(schema, mutant));
  }

  private Schema peerSchema() throws NoVerdictException {
    if (peerSchema == null) {
      peerSchema =
          Workers.guarded(
              () ->
                  settings
                      .xerces()
                      .load(spec.file(), Files.readAllBytes(spec.file()), spec.options()));
    }
    return peerSchema;
  }

  /** Saves the mutant if asked to, and returns the file to look at. */
  private String keep(Manifest.Row row, String name, Mutator.Mutant mutant) throws IOException {
    if (settings.keep() == null) {
      return row.file();
    }
    String fileName = (row.set() + "-" + name).replaceAll("[^\\w.-]", "-") + ".xml";
    return Files.write(Files.createDirectories(settings.keep()).resolve(fileName), mutant.bytes())
        .toString();
  }
}
