package dev.xsdc.conformance.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.conformance.random.Model.Grammar;
import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.Parsers;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.conformance.run.Xerces;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** One random schema and its documents, before both validators. */
final class Trial {
  /**
   * What is the same for all schemas.
   *
   * @param keep the folder for the cases on which the verdicts differ
   */
  record Settings(Xerces xerces, long seed, int documents, @Nullable Path keep) {}

  private final Settings settings;
  private final String name;
  private final Dice dice;
  private final CompilerOptions options;
  private final Grammar grammar;
  private final Path file;
  private final SchemaBuild build;

  /** Makes the schema with this number, and adds its validator to the batch. */
  Trial(int number, Settings settings, JavacBatch javac) {
    this.settings = settings;
    name = name(settings.seed(), number);
    dice = new Dice(settings.seed() << Integer.SIZE | number);
    List<Dialect> inTurn = List.of(Dialect.values());
    Dialect dialect = inTurn.get(number % inTurn.size());
    options = CompilerOptions.of(dialect.xsd11() ? XsdVersion.V1_1 : XsdVersion.V1_0);
    grammar = new SchemaMaker(dice, dialect).make();
    file = Path.of(name + ".xsd");
    build =
        SchemaBuild.generate(
            SchemaInput.ofBytes(file.toUri(), bytes(grammar.document())), options, javac);
  }

  static String name(long seed, int number) {
    return "seed" + seed + "-schema" + number + "-";
  }

  /** The result for the schema, and if both find it valid, one for each document. */
  List<TestResult> results() {
    List<TestResult> results = new ArrayList<>();
    try {
      Verdict ours = build.verdict();
      Verdict theirs = Verdict.VALID;
      Schema peer = null;
      try {
        peer = settings.xerces().load(file, bytes(grammar.document()), options);
      } catch (SAXException e) {
        theirs = new Verdict(false, String.valueOf(e.getMessage()));
      } catch (ParserConfigurationException | RuntimeException e) {
        return List.of(result("xsd", Outcome.SKIP, "Xerces gives no verdict"));
      }
      results.add(result("xsd", ours, theirs));
      if (peer != null && ours.isValid()) {
        CompiledSchema validator = build.validator();
        for (int i = 0; i < settings.documents(); i++) {
          results.add(
              compare(Integer.toString(i), DocumentMaker.make(grammar, dice), validator, peer));
        }
      }
    } catch (NoVerdictException e) {
      results.add(result("xsd", Outcome.ERROR, e.getMessage()));
    }
    if (settings.keep() != null && results.stream().anyMatch(result -> result.outcome().isBad())) {
      write(settings.keep(), name + ".xsd", grammar.document());
    }
    return results;
  }

  private TestResult compare(String number, Tag document, CompiledSchema validator, Schema peer) {
    TestResult first = judge(number, document, validator, peer);
    if (!first.outcome().isBad() || settings.keep() == null) {
      return first;
    }
    document.shrink(() -> isAlike(first, judge(number, document, validator, peer)));
    write(settings.keep(), name + number + ".xml", document);
    return judge(number, document, validator, peer);
  }

  private static boolean isAlike(TestResult one, TestResult other) {
    String valid = "xsdc " + Verdict.VALID;
    return one.outcome() == other.outcome()
        && one.detail().startsWith(valid) == other.detail().startsWith(valid);
  }

  private TestResult judge(String number, Tag document, CompiledSchema validator, Schema peer) {
    byte[] bytes = bytes(document);
    Verdict ours;
    try {
      ours = Parsers.ALL.judge(validator, schema -> schema.validate(bytes));
    } catch (NoVerdictException e) {
      return result(number, Outcome.ERROR, e.getMessage());
    }
    try {
      Verdict theirs = Workers.guarded(() -> settings.xerces().judgeDocument(peer, bytes));
      return result(number, ours, theirs);
    } catch (NoVerdictException e) {
      return result(number, Outcome.SKIP, "Xerces gives no verdict");
    }
  }

  private TestResult result(String test, Verdict ours, Verdict theirs) {
    String fault =
        ours.isValid() == theirs.isValid()
            ? null
            : PeerFaults.recognize(ours, theirs, options.xsd11(), test.equals("xsd"));
    return fault != null
        ? result(test, Outcome.SKIP, "Xerces " + fault)
        : result(test, ours.against(theirs.isValid()), "xsdc " + ours + "; Xerces " + theirs);
  }

  private TestResult result(String test, Outcome outcome, String detail) {
    return new TestResult("xsd-" + options.version(), name + test, name + ".xsd", outcome, detail);
  }

  private static byte[] bytes(Tag document) {
    return (document + "\n").getBytes(UTF_8);
  }

  private static void write(Path folder, String name, Tag document) {
    try {
      Files.write(Files.createDirectories(folder).resolve(name), bytes(document));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
