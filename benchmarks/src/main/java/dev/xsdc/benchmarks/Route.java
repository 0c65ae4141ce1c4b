package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** A way in which a document reaches a validator. The peers take only the first two. */
public enum Route {
  JAXP("JAXP"),
  DOM("DOM"),
  BYTES("Bytes"),
  DOCTYPE("DOCTYPE"),
  LATIN_1("ISO-8859-1"),
  CRLF("CRLF"),
  STREAM("Stream"),
  FILE("File"),
  UTF_16_BYTES("UTF-16"),
  READER("`Reader`"),
  JDK_PARSER("JDK parser");

  private static final Pattern DECLARATION =
      Pattern.compile("\\A\uFEFF?(<\\?xml\\s.*?\\?>)?", Pattern.DOTALL);

  final String title;

  Route(String title) {
    this.title = title;
  }

  /** Validates one document, and throws if it is not valid. */
  interface Task {
    void run() throws Exception;
  }

  /** A task for each document. Whatever can be done beforehand is done here. */
  List<Task> prepare(Schema schema, CorpusSet set) throws Exception {
    if (this != JAXP && this != DOM) {
      List<Task> tasks = new ArrayList<>();
      for (Path file : set.documents()) {
        tasks.add(direct((CompiledSchema) schema, file));
      }
      return tasks;
    }
    OfflineResolver resolver = new OfflineResolver(set.catalog());
    Supplier<Validator> fresh =
        () -> {
          Validator validator = schema.newValidator();
          // For xsdc a resolver would be a request to read DTDs.
          validator.setResourceResolver(schema instanceof CompiledSchema ? null : resolver);
          return validator;
        };
    Validator shared = fresh.get();
    List<Task> reusing = jaxp(() -> shared, set);
    try {
      for (int pass = 0; pass < 2; pass++) {
        for (Task task : reusing) {
          task.run();
        }
      }
      return reusing;
    } catch (SAXException e) {
      if (schema instanceof CompiledSchema) {
        throw e;
      }
      // A reused validator of Xerces for XSD 1.1 keeps the IDs of the last document.
      return jaxp(fresh, set);
    }
  }

  private List<Task> jaxp(Supplier<Validator> validator, CorpusSet set) throws Exception {
    List<Task> tasks = new ArrayList<>();
    for (byte[] bytes : set.contents()) {
      if (this == DOM) {
        Document tree = parse(bytes);
        tasks.add(() -> validator.get().validate(new DOMSource(tree)));
      } else {
        tasks.add(
            () -> validator.get().validate(new StreamSource(new ByteArrayInputStream(bytes))));
      }
    }
    return tasks;
  }

  private Task direct(CompiledSchema schema, Path file) throws Exception {
    byte[] original = Files.readAllBytes(file);
    String text = DECLARATION.matcher(Files.readString(file)).replaceFirst("");
    return switch (this) {
      case BYTES -> of(schema, original);
      case STREAM -> () -> requireValid(schema.validate(new ByteArrayInputStream(original)));
      case FILE -> () -> requireValid(schema.validate(file));
      case READER -> () -> requireValid(schema.validate(new StringReader(text)));
      case JDK_PARSER ->
          of(schema.withOptions(schema.options().withParser(XmlParser.JDK)), original);
      case CRLF -> of(schema, encode(text.replaceAll("\r?\n", "\r\n"), UTF_8));
      case UTF_16_BYTES -> of(schema, encode(text, UTF_16));
      case LATIN_1 -> of(schema, encode(withReferences(text), ISO_8859_1));
      case DOCTYPE -> of(schema, encode(withDoctype(text, parse(original)), UTF_8));
      case JAXP, DOM -> throw new IllegalStateException("not a direct route: " + this);
    };
  }

  private static Task of(CompiledSchema schema, byte[] document) {
    return () -> requireValid(schema.validate(document));
  }

  static void requireValid(ValidationResult result) {
    if (!result.isValid()) {
      throw new IllegalStateException(result.errors().get(0).toString());
    }
  }

  private static byte[] encode(String text, Charset charset) {
    return ("<?xml version=\"1.0\" encoding=\"" + charset + "\"?>" + text).getBytes(charset);
  }

  private static String withReferences(String text) {
    return text.codePoints()
        .mapToObj(c -> c <= 0xFF ? Character.toString(c) : "&#" + c + ";")
        .collect(joining());
  }

  private static String withDoctype(String text, Document tree) {
    String root = tree.getDocumentElement().getTagName();
    return tree.getDoctype() != null
        ? text
        : "\n<!DOCTYPE "
            + root
            + " PUBLIC \"-//Example//DTD Sample 1.0//EN\" \"sample.dtd\">"
            + text;
  }

  private static Document parse(byte[] document) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
    return factory.newDocumentBuilder().parse(new ByteArrayInputStream(document));
  }
}
