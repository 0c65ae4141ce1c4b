package dev.xsdc.compiler.jaxp;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import javax.xml.catalog.CatalogException;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** Runs one JAXP program on the JDK's factory and on ours. */
final class Parity {
  static final String REFUSED = "refused";

  /** Returns what it saw. */
  interface Program {
    Object run(SchemaFactory factory) throws Exception;
  }

  private Parity() {}

  static void assertBothGive(Object expected, Program program) throws Exception {
    assertWithMessage("the JDK")
        .that(outcome(program, SchemaFactory.newDefaultInstance()))
        .isEqualTo(expected);
    assertWithMessage("xsdc").that(outcome(program, new Xsd10SchemaFactory())).isEqualTo(expected);
  }

  static void withSystemProperty(String name, String value, Object expected, Program program)
      throws Exception {
    System.setProperty(name, value);
    try {
      assertBothGive(expected, program);
    } finally {
      System.clearProperty(name);
    }
  }

  private static Object outcome(Program program, SchemaFactory factory) throws Exception {
    try {
      return program.run(factory);
    } catch (SAXNotRecognizedException | SAXNotSupportedException | NumberFormatException e) {
      return e.getClass();
    } catch (SAXException | CatalogException e) {
      return REFUSED;
    } catch (IOException e) {
      return IOException.class;
    }
  }
}
