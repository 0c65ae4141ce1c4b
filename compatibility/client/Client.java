import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.SaxValidationException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.XmlParser;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.xml.sax.SAXException;

/**
 * A user's program. It is compiled against the release, runs on either runtime, and prints what it
 * sees as lines of a subject, a tab and a fact.
 */
public final class Client {
  public static void main(String[] args) throws Exception {
    Path path = Path.of(args[1]);
    switch (args[0]) {
      case "validate" -> validate(path);
      case "serialize" -> serialize(path);
      case "open" -> open(path);
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  /** Each line of the list has a name, a validator's class and a document. */
  private static void validate(Path list) throws IOException {
    DocumentBuilderFactory dom = DocumentBuilderFactory.newDefaultNSInstance();
    for (String line : Files.readAllLines(list)) {
      String[] cells = line.split("\t");
      Path file = Path.of(cells[2]);
      print(cells[0], () -> verdict(schema(cells[1]).validate(file)));
      print(cells[0] + " by JAXP", () -> jaxp(cells[1], new StreamSource(file.toFile())));
      // The DOM builder would fetch what a DOCTYPE names.
      if (!Files.readString(file, StandardCharsets.ISO_8859_1).contains("<!DOCTYPE")) {
        print(
            cells[0] + " as a DOM",
            () -> jaxp(cells[1], new DOMSource(dom.newDocumentBuilder().parse(file.toFile()))));
      }
    }
  }

  private static String verdict(ValidationResult result) {
    return result.isValid() ? "valid" : "invalid " + result.errors().get(0).code();
  }

  private static String jaxp(String validator, Source source) throws Exception {
    try {
      schema(validator).newValidator().validate(source);
      return "valid";
    } catch (SAXException e) {
      return "invalid";
    }
  }

  private static void serialize(Path folder) throws Exception {
    ValidationOptions changed =
        ValidationOptions.defaults().withFailFast(true).withDoctypeAllowed(false);
    for (Limit limit : Limit.values()) {
      changed = changed.withLimit(limit, 5_000 + limit.ordinal());
    }
    CompiledSchema schema = schema("released.Content");
    ValidationError error = new ValidationError("a.xml", 3, 7, "/a/@b", "cvc-au", "é", "a.xsd", 9);
    Map<String, Object> objects = new LinkedHashMap<>();
    objects.put("schema", schema);
    objects.put("schema-with-options", schema.withOptions(changed));
    objects.put("default-options", ValidationOptions.defaults());
    for (XmlParser parser : XmlParser.values()) {
      objects.put("options-" + parser, changed.withParser(parser));
    }
    objects.put("error", error);
    objects.put("bare-error", new ValidationError(null, 0, 0, "", "cvc-id.1", "", null, 0));
    objects.put("valid-result", new ValidationResult(List.of(), true));
    objects.put("invalid-result", schema.validate(bytes("<plain x='1'><b/><c/></plain>")));
    objects.put("incomplete-result", schema.validate(bytes("<plain><a/>")));
    objects.put("sax-exception", new SaxValidationException(error));
    objects.put("limit-exception", new LimitExceededException(Limit.DEPTH, 4, "a.xml", 5, 6));
    for (Map.Entry<String, Object> entry : objects.entrySet()) {
      try (var out = new ObjectOutputStream(Files.newOutputStream(folder.resolve(entry.getKey())))) {
        out.writeObject(entry.getValue());
      }
      print(entry.getKey(), () -> describe(entry.getValue()));
    }
  }

  private static void open(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        print(
            file.getFileName().toString(),
            () -> {
              try (var in = new ObjectInputStream(Files.newInputStream(file))) {
                return describe(in.readObject());
              }
            });
      }
    }
  }

  /** All that the released API tells about the object. */
  private static String describe(Object object) {
    if (object instanceof CompiledSchema schema) {
      return facts(
          describe(schema.options()),
          verdict(schema.validate(bytes("<plain><a/></plain>"))),
          verdict(schema.validate(bytes("<plain/>"))));
    }
    if (object instanceof ValidationOptions options) {
      List<String> limits = new ArrayList<>();
      for (String name : LIMITS.split(" ")) {
        Limit limit = Limit.valueOf(name);
        int value = options.limit(limit);
        limits.add(name + "=" + (value == limit.defaultValue() ? "default" : value));
      }
      boolean isDefault = options.equals(ValidationOptions.defaults());
      return facts(
          options.parser(), options.isFailFast(), options.isDoctypeAllowed(), isDefault, limits);
    }
    if (object instanceof ValidationResult result) {
      List<String> errors = result.errors().stream().map(Client::describe).toList();
      return facts(result.isValid(), result.isComplete(), errors);
    }
    if (object instanceof SaxValidationException e) {
      return facts(e.getMessage(), e.getSystemId(), e.getLineNumber(), describe(e.error()));
    }
    if (object instanceof LimitExceededException e) {
      return facts(e.getMessage(), e.limit(), e.value(), e.file(), e.line(), e.column());
    }
    ValidationError e = (ValidationError) object;
    ValidationError copy =
        new ValidationError(
            e.file(),
            e.line(),
            e.column(),
            e.path(),
            e.code(),
            e.message(),
            e.schemaFile(),
            e.schemaLine());
    return facts(
        facts(e.file(), e.line(), e.column(), e.path(), e.code(), e.message()),
        facts(e.schemaFile(), e.schemaLine(), e.equals(copy), e.hashCode() == copy.hashCode()),
        e.toString().contains(e.message()));
  }

  /** The limits of the release. A later runtime may have more. */
  private static final String LIMITS =
      "DEPTH VALUE_LENGTH ATTRIBUTES NAME_MEMORY DIGITS LIST_ITEMS DOCTYPE_LENGTH"
          + " DOCTYPE_ATTRIBUTES ENTITY_EXPANSIONS ENTITY_NESTING ENTITY_TEXT KEY_MEMORY"
          + " ASSERTION_MEMORY XPATH_STEPS ERRORS";

  private static String facts(Object... facts) {
    return Stream.of(facts).map(String::valueOf).toList().toString();
  }

  private static CompiledSchema schema(String validator) throws ReflectiveOperationException {
    return (CompiledSchema) Class.forName(validator).getMethod("schema").invoke(null);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static void print(String subject, Callable<String> fact) {
    String text;
    try {
      text = fact.call();
    } catch (Exception | LinkageError e) {
      text = "throws " + (e.getCause() == null ? e : e.getCause());
    }
    System.out.println(subject + "\t" + text.replace('\n', ' '));
  }
}
