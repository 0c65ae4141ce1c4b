package dev.xsdc.conformance.xsd;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.Parsers;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.runtime.CompiledSchema;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One test group, in two steps, so that javac can compile many groups between them. */
final class GroupRun {
  /** What is the same for all groups. */
  record Settings(Path root, CompilerOptions options, Parsers parsers, boolean generatesAll) {}

  private final TestGroup group;
  private final Settings settings;
  private final SchemaBuild schema;
  private final Map<TestCase, SchemaBuild> extendedSchemas = new HashMap<>();

  /** Runs the compiler, and adds what it generates to the batch. */
  GroupRun(TestGroup group, Settings settings, JavacBatch javac) {
    this.group = group;
    this.settings = settings;
    boolean hasInstances = group.tests().stream().anyMatch(test -> test.instance() != null);
    schema =
        hasInstances || settings.generatesAll()
            ? SchemaBuild.generate(group.schemas(), settings.options(), javac)
            : SchemaBuild.check(group.schemas(), settings.options());
    for (TestCase test : group.tests()) {
      List<Path> hinted =
          test.instance() == null
              ? List.of()
              : InstanceHints.beyond(schema.documents(), test.instance());
      if (!hinted.isEmpty()) {
        List<Path> files = Stream.concat(group.schemas().stream(), hinted.stream()).toList();
        extendedSchemas.put(test, SchemaBuild.generate(files, settings.options(), javac));
      }
    }
  }

  List<TestResult> results() {
    return group.tests().stream().map(this::run).toList();
  }

  private TestResult run(TestCase test) {
    if (!test.isAsserted()) {
      String word = test.expected().isEmpty() ? "not given for this processor" : test.expected();
      return result(test, Outcome.SKIP, "the expected result is " + word);
    }
    try {
      Verdict schemaVerdict = extendedSchemas.getOrDefault(test, schema).verdict();
      Path instance = test.instance();
      if (instance == null) {
        return result(test, schemaVerdict);
      }
      if (!schemaVerdict.isValid()) {
        // No document is valid then, but wrongly refusing a schema must not pass a test.
        boolean isOurFault = group.expectsValidSchema() && !schema.verdict().isValid();
        Outcome outcome = isOurFault ? Outcome.FAIL : schemaVerdict.against(test.expectsValid());
        return result(test, outcome, "its schema was " + schemaVerdict);
      }
      CompiledSchema validator = extendedSchemas.getOrDefault(test, schema).validator();
      Verdict verdict = settings.parsers().judge(validator, s -> s.validate(instance));
      boolean forbidsLateHints = !settings.options().xsd11();
      return result(
          test,
          verdict.isValid() && forbidsLateHints ? InstanceHints.judgePlaces(instance) : verdict);
    } catch (NoVerdictException e) {
      return result(test, Outcome.ERROR, e.getMessage());
    }
  }

  private TestResult result(TestCase test, Verdict verdict) {
    return result(test, verdict.against(test.expectsValid()), verdict.toString());
  }

  private TestResult result(TestCase test, Outcome outcome, String detail) {
    Path file = test.instance() != null ? test.instance() : group.schemas().get(0);
    return new TestResult(
        group.set(),
        group.nameOf(test),
        SuiteReader.relative(settings.root(), file),
        outcome,
        detail);
  }
}
