package dev.xsdc.conformance.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.conformance.report.RunOptions;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the W3C XML conformance suite, as a parser with namespaces that does not validate DTDs. */
@Command(name = "xml", description = "Runs the W3C XML conformance suite.", sortOptions = false)
public final class XmlCommand implements Callable<Integer> {
  private static final int CASES_PER_BATCH = 200;
  private static final String EMPTY_SCHEMA = "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>";

  @Option(
      names = {"-s", "--test-suite"},
      paramLabel = "DIR",
      required = true,
      description = "The folder of xmlconf.xml.")
  private Path suite = Path.of("");

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException, NoVerdictException {
    SuiteFiles files = new SuiteFiles(suite.toRealPath());
    List<XmlCase> cases =
        XmlCase.readAll(files.root().resolve("xmlconf.xml").toRealPath(), files).stream()
            .filter(test -> run.selects(test.set(), test.id()))
            .toList();
    SchemaInput schema =
        SchemaInput.ofBytes(Path.of("empty.xsd").toUri(), EMPTY_SCHEMA.getBytes(UTF_8));
    CaseRun runner =
        new CaseRun(
            files,
            SchemaBuild.generate(schema, CompilerOptions.of(XsdVersion.V1_1), new JavacBatch())
                .validator());
    return run.finish(
        "W3C XML conformance suite",
        Workers.inBatches(
            cases, CASES_PER_BATCH, batch -> batch.stream().map(runner::run).toList()));
  }
}
