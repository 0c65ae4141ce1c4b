package dev.xsdc.conformance.xsd;

import static java.util.Objects.requireNonNull;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.conformance.report.Progress;
import dev.xsdc.conformance.report.RunOptions;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.Parsers;
import dev.xsdc.conformance.run.Workers;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the W3C XML Schema test suite. */
@Command(name = "xsd", description = "Runs the W3C XML Schema test suite.", sortOptions = false)
public final class XsdCommand implements Callable<Integer> {
  private static final int GROUPS_PER_JAVAC_RUN = 300;

  @Option(
      names = {"-s", "--test-suite"},
      paramLabel = "PATH",
      required = true,
      description = "A copy of w3c/xsdtests, or a suite file in one.")
  private Path suite = Path.of("");

  @Option(
      names = {"-V", "--version"},
      paramLabel = "1.0|1.1",
      description = "The version of XSD (default: 1.1).")
  private XsdVersion version = XsdVersion.V1_1;

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "An OASIS catalog (default: the suite's catalog.xml, if it has one).")
  private List<Path> catalogs = new ArrayList<>();

  @Option(
      names = "--parser",
      paramLabel = "auto|jdk|all",
      description = "The parser for instances (default: all, which must agree).")
  private Parsers parsers = Parsers.ALL;

  @Option(names = "--lenient", description = "Compile as with the option of that name.")
  private boolean lenient;

  @Option(names = "--schemas-only", description = "Leave out the instance tests.")
  private boolean schemasOnly;

  @Option(
      names = "--generate-all",
      description = "Generate and compile the validators of schemas without instances too.")
  private boolean generatesAll;

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    Path given = suite.toAbsolutePath().normalize();
    Path file = Files.isDirectory(given) ? given.resolve("suite.xml") : given;
    Path root = requireNonNull(file.getParent());
    List<TestGroup> groups =
        SuiteReader.read(root, file, VersionTokens.of(version)).stream()
            .map(group -> group.with(test -> selects(group, test)))
            .filter(group -> !group.tests().isEmpty())
            .toList();
    CompilerOptions options =
        CompilerOptions.of(version).withCatalogs(catalogs(root)).withLenient(lenient);
    GroupRun.Settings settings = new GroupRun.Settings(root, options, parsers, generatesAll);
    Progress progress = run.progress();
    return run.finish(
        "W3C XML Schema test suite, XSD " + version,
        Workers.inBatches(groups, GROUPS_PER_JAVAC_RUN, batch -> run(batch, settings, progress)));
  }

  private boolean selects(TestGroup group, TestCase test) {
    if (schemasOnly && test.instance() != null) {
      run.leavesTestsOut();
      return false;
    }
    return run.selects(group.set() + "/" + group.name(), group.nameOf(test));
  }

  private List<URI> catalogs(Path root) {
    Stream<Path> files =
        catalogs.isEmpty()
            ? Stream.of(root.resolve("catalog.xml")).filter(Files::exists)
            : catalogs.stream();
    return files.map(Path::toUri).toList();
  }

  private static List<TestResult> run(
      List<TestGroup> groups, GroupRun.Settings settings, Progress progress) {
    JavacBatch javac = new JavacBatch();
    List<GroupRun> runs = groups.stream().map(g -> new GroupRun(g, settings, javac)).toList();
    List<TestResult> results = runs.stream().flatMap(run -> run.results().stream()).toList();
    progress.add(results);
    return results;
  }
}
