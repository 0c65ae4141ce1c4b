package dev.xsdc.conformance.random;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.Parsers;
import dev.xsdc.conformance.run.SchemaBuild;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.conformance.run.Xerces;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SettledDifferencesTest {
  private static final Path FILE = Path.of("settled.xsd");
  private static final String XS = "xmlns:xs='http://www.w3.org/2001/XMLSchema'";
  private static final String XSI = XS + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

  @TestFactory
  Stream<DynamicTest> xsdcFollowsTheSpecification() throws IOException {
    String text;
    try (InputStream in = getClass().getResourceAsStream("settled.txt")) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    Xerces xerces = new Xerces();
    JavacBatch javac = new JavacBatch();
    return Stream.of(text.split("\n== "))
        .skip(1)
        .map(each -> test(each, xerces, javac))
        .toList()
        .stream();
  }

  private static DynamicTest test(String text, Xerces xerces, JavacBatch javac) {
    String title = text.substring(0, text.indexOf('\n'));
    String[] parts = text.substring(title.length()).split("\n> ", -1);
    CompilerOptions options = CompilerOptions.of(XsdVersion.parse(title.substring(0, 3)));
    boolean isValid = title.startsWith(" valid", 3);
    byte[] schema = ("<xs:schema " + XS + ">" + parts[0] + "</xs:schema>").getBytes(UTF_8);
    SchemaBuild build =
        SchemaBuild.generate(SchemaInput.ofBytes(FILE.toUri(), schema), options, javac);
    return DynamicTest.dynamicTest(
        title,
        () -> {
          Verdict ours = build.verdict();
          Verdict theirs = Workers.guarded(() -> xerces.judgeSchema(FILE, schema, options));
          if (parts.length > 1) {
            byte[] document = parts[1].replace("XSI", XSI).getBytes(UTF_8);
            ours = Parsers.ALL.judge(build.validator(), each -> each.validate(document));
            theirs =
                Workers.guarded(
                    () -> xerces.judgeDocument(xerces.load(FILE, schema, options), document));
          }
          assertWithMessage("%s: xsdc %s", title, ours).that(ours.isValid()).isEqualTo(isValid);
          // Or the case no longer explains why the random run steers clear of it.
          assertWithMessage("%s: Xerces %s", title, theirs)
              .that(theirs.isValid())
              .isNotEqualTo(isValid);
        });
  }
}
