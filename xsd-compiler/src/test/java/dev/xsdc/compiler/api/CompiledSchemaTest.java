package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.api.Orders.INVALID;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.VALID;
import static dev.xsdc.compiler.api.Orders.bytes;
import static dev.xsdc.compiler.api.Orders.line;
import static dev.xsdc.compiler.api.Orders.order;
import static dev.xsdc.compiler.api.Orders.source;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.XmlParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompiledSchemaTest {
  private static final String THREE_ERRORS = order(line("0") + line("x") + line("-1"));
  private static final ValidationOptions DEFAULTS = ValidationOptions.defaults();

  @ParameterizedTest
  @EnumSource(XmlParser.class)
  void reportsWhereAndWhy(XmlParser parser, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("my order.xml"), INVALID);

    ValidationResult result = SCHEMA.withOptions(DEFAULTS.withParser(parser)).validate(file);

    assertThat(result.isValid()).isFalse();
    assertThat(result.isComplete()).isTrue();
    assertThat(result.toString())
        .isEqualTo(
            file
                + ":3:9: error: <quantity> must be at least 1, but is \"0\""
                + " [cvc-minInclusive-valid]\n  at /order/line[2]/quantity");
    assertThat(result.errors().get(0).schemaFile()).isEqualTo("order.xsd");
    assertThat(result.errors().get(0).schemaLine()).isEqualTo(41);
  }

  @Test
  void keepsTheErrorsBeforeADocumentBreaksOff() {
    ValidationResult result = SCHEMA.validate(bytes(order(line("0") + "<line><quantity>")));

    assertThat(result.errors().stream().map(error -> error.code() + " " + error.path()))
        .containsExactly(
            "cvc-minInclusive-valid /order/line[1]/quantity",
            "xml-not-well-formed /order/line[2]/quantity")
        .inOrder();
    assertThat(result.isComplete()).isFalse();
  }

  @Test
  void failsFast() {
    ValidationResult result =
        SCHEMA.withOptions(DEFAULTS.withFailFast(true)).validate(bytes(THREE_ERRORS));

    assertThat(result.errors()).hasSize(1);
    assertThat(result.isComplete()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2, false", "3, true"})
  void keepsNoMoreErrorsThanTheLimit(int limit, boolean complete) {
    ValidationResult result =
        SCHEMA.withOptions(DEFAULTS.withLimit(Limit.ERRORS, limit)).validate(bytes(THREE_ERRORS));

    assertThat(result.errors()).hasSize(limit);
    assertThat(result.isComplete()).isEqualTo(complete);
  }

  @Test
  void streamsErrorsPastTheLimit() throws IOException {
    List<ValidationError> heard = new ArrayList<>();

    ValidationResult result =
        SCHEMA
            .withOptions(DEFAULTS.withLimit(Limit.ERRORS, 1))
            .validate(source(THREE_ERRORS), heard::add);

    assertThat(heard).hasSize(3);
    assertThat(result.errors()).containsExactly(heard.get(0));
  }

  @ParameterizedTest
  @EnumSource(XmlParser.class)
  void refusesWithALocationAndThenWorksAgain(XmlParser parser) throws IOException {
    CompiledSchema shallow =
        SCHEMA.withOptions(DEFAULTS.withParser(parser).withLimit(Limit.DEPTH, 2));

    LimitExceededException e =
        assertThrows(LimitExceededException.class, () -> shallow.validate(source(VALID)));

    assertThat(e.limit()).isEqualTo(Limit.DEPTH);
    assertThat(e).hasMessageThat().contains("more than 2 levels of nested elements");
    assertThat(e.file() + ":" + e.line() + ":" + e.column()).isEqualTo("order.xml:2:7");
    assertThat(
            shallow
                .validate(source(line("1").replace("<line", "<line xmlns='urn:order'")))
                .isValid())
        .isTrue();
  }

  @Test
  void letsTheExceptionOfAListenerThroughAndThenWorksAgain() {
    IllegalStateException stop = new IllegalStateException();

    IllegalStateException thrown =
        assertThrows(
            IllegalStateException.class,
            () ->
                SCHEMA.validate(
                    source(INVALID),
                    error -> {
                      throw stop;
                    }));

    assertThat(thrown).isSameInstanceAs(stop);
    assertThat(SCHEMA.validate(bytes(VALID)).errors()).isEmpty();
  }

  @Test
  void mayBeUsedFromItsOwnListener() throws IOException {
    List<Boolean> inner = new ArrayList<>();

    SCHEMA.validate(
        source(THREE_ERRORS), error -> inner.add(SCHEMA.validate(bytes(VALID)).isValid()));

    assertThat(inner).containsExactly(true, true, true);
  }

  @ParameterizedTest
  @EnumSource(XmlParser.class)
  void leavesAReaderOpen(XmlParser parser) throws IOException {
    StringReader reader = new StringReader(VALID);

    SCHEMA.withOptions(DEFAULTS.withParser(parser)).validate(reader);

    assertThat(reader.read()).isEqualTo(-1);
  }

  @Test
  void givesTheSameMessageHoweverTheParserSplitsStrayText() {
    for (XmlParser parser : XmlParser.values()) {
      ValidationResult result =
          SCHEMA
              .withOptions(DEFAULTS.withParser(parser))
              .validate(bytes(order("R &amp; D" + line("1"))));

      assertThat(result.errors().get(0).message()).endsWith("has the text \"R & D\"");
    }
  }

  @Test
  void servesManyThreadsAtOnce() throws Exception {
    List<Callable<Integer>> tasks = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      byte[] document = bytes(order(line("1").repeat(20) + line("0").repeat(i % 5)));
      tasks.add(() -> SCHEMA.validate(document).errors().size());
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<Integer>> counts = threads.invokeAll(tasks);
      for (int i = 0; i < counts.size(); i++) {
        assertThat(counts.get(i).get()).isEqualTo(i % 5);
      }
    } finally {
      threads.shutdown();
    }
  }
}
