package dev.xsdc.compiler.jaxp;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.jaxp.Fixtures.TYPES;
import static dev.xsdc.compiler.jaxp.Fixtures.accepts;
import static dev.xsdc.compiler.jaxp.Fixtures.answer;
import static dev.xsdc.compiler.jaxp.Fixtures.importing;
import static dev.xsdc.compiler.jaxp.Fixtures.schema;
import static dev.xsdc.compiler.jaxp.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.api.RecordingErrorHandler;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

class FactoryCacheTest {
  private static final String BYTES = TYPES.replace("xs:int", "xs:byte");

  @TempDir Path folder;
  private final Xsd10SchemaFactory factory = new Xsd10SchemaFactory();
  private final RecordingErrorHandler errors = new RecordingErrorHandler();
  private Path cache;
  private File main;

  @BeforeEach
  void nameTheCache() throws Exception {
    cache = folder.resolve("cache");
    Files.writeString(folder.resolve("t.xsd"), TYPES);
    main = Files.writeString(folder.resolve("a.xsd"), importing("schemaLocation='t.xsd'")).toFile();
    factory.setProperty("dev.xsdc.cache", cache);
    factory.setErrorHandler(errors);
  }

  @Test
  void isOffByDefault() throws Exception {
    assertThat(new Xsd10SchemaFactory().getProperty("dev.xsdc.cache")).isEqualTo("");
  }

  @Test
  void servesAnotherProcessThatHasNoJavaCompiler() throws Exception {
    factory.newSchema(main);

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.xml",
                "-Ddev.xsdc.cache=" + cache,
                "-cp",
                System.getProperty("java.class.path"),
                Load.class.getName(),
                main.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).isEqualTo("true false");
  }

  static final class Load {
    public static void main(String[] args) throws Exception {
      Schema schema = new Xsd10SchemaFactory().newSchema(new File(args[0]));
      System.out.print(accepts(schema, "<a>1</a>") + " " + accepts(schema, "<a>x</a>"));
    }
  }

  @Test
  void seesAChangeInAFileOrAStream() throws Exception {
    assertThat(accepts(factory.newSchema(main), "<a>999</a>")).isTrue();
    Files.writeString(folder.resolve("t.xsd"), BYTES);
    assertThat(accepts(factory.newSchema(main), "<a>999</a>")).isFalse();

    String element = schema("", "<xs:element name='a'/>");
    assertThat(accepts(factory.newSchema(text(element)), "<a/>")).isTrue();
    assertThat(accepts(factory.newSchema(text(element.replace("'a'", "'b'"))), "<a/>")).isFalse();
  }

  @Test
  void asksTheResolverOnceForEachLoad() throws Exception {
    Deque<String> answers = new ArrayDeque<>(List.of(TYPES, TYPES, BYTES));
    factory.setResourceResolver((type, namespace, id, location, base) -> answer(answers.pop()));

    assertThat(accepts(factory.newSchema(main), "<a>999</a>")).isTrue();
    Object written = Files.getAttribute(entry(), "fileKey");
    assertThat(accepts(factory.newSchema(main), "<a>999</a>")).isTrue();
    assertThat(Files.getAttribute(entry(), "fileKey")).isEqualTo(written);
    assertThat(accepts(factory.newSchema(main), "<a>999</a>")).isFalse();
    factory.setResourceResolver(null);
    assertThat(accepts(factory.newSchema(main), "<a>999</a>")).isTrue();
  }

  @Test
  void getsRoundNoAccessRule() throws Exception {
    factory.newSchema(main);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");

    assertThrows(SAXException.class, () -> factory.newSchema(main));
  }

  @Test
  void repeatsWarningsAndReplacesADamagedEntry() throws Exception {
    String warned = schema("", "\n<xs:include schemaLocation='absent.xsd'/>");

    factory.newSchema(text(warned));
    factory.newSchema(text(warned));
    Files.writeString(entry(), "damaged");
    factory.newSchema(text(warned));

    String warning = "warning 2 xsdc-unreadable";
    assertThat(errors.reports).containsExactly(warning, warning, warning);
    assertThat(Files.size(entry())).isGreaterThan(100);
  }

  @Test
  void warnsIfItCannotWrite() throws Exception {
    Files.writeString(cache, "not a folder");

    assertThat(accepts(factory.newSchema(main), "<a>1</a>")).isTrue();
    assertThat(errors.reports).containsExactly("warning -1 xsdc-cache");
  }

  private Path entry() {
    File[] entries = cache.toFile().listFiles();
    assertThat(entries).hasLength(1);
    return entries[0].toPath();
  }
}
