package dev.xsdc.examples.android;

import dev.xsdc.examples.orders.Order;
import dev.xsdc.examples.timetable.Timetable;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.GeneratedSchemaFactory;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationResult;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import javax.xml.transform.stream.StreamSource;
import org.xml.sax.SAXException;

/** Checks documents, and saves a check so that a later run can show and repeat it. */
public final class Outbox {
  private Outbox() {}

  /**
   * Takes {@code save order|timetable DOCUMENT STATE}, {@code restore STATE} or {@code jaxp SCHEMA
   * DOCUMENT}.
   */
  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "save" ->
          save(
              args[1].equals("order") ? Order.schema() : Timetable.schema(),
              new File(args[2]),
              new File(args[3]));
      case "restore" -> restore(new File(args[1]));
      case "jaxp" -> validateThroughJaxp(new File(args[1]), new File(args[2]));
      default -> throw new IllegalArgumentException("unknown action " + args[0]);
    }
  }

  private static void save(CompiledSchema schema, File document, File state) throws IOException {
    CompiledSchema brief = schema.withOptions(schema.options().withLimit(Limit.ERRORS, 3));
    ValidationResult result = brief.validate(document.toPath());
    System.out.println(result);
    try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(state))) {
      out.writeObject(result);
      out.writeObject(brief);
      out.writeObject(document);
    }
  }

  private static void restore(File state) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(state))) {
      System.out.println(in.readObject());
      CompiledSchema schema = (CompiledSchema) in.readObject();
      System.out.println(schema.validate(((File) in.readObject()).toPath()));
    }
  }

  private static void validateThroughJaxp(File schema, File document) throws IOException {
    try {
      new GeneratedSchemaFactory()
          .newSchema(schema)
          .newValidator()
          .validate(new StreamSource(document));
      System.out.println("valid");
    } catch (SAXException e) {
      System.out.println(e.getMessage());
    }
  }
}
