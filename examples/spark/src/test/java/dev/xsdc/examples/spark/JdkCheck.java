package dev.xsdc.examples.spark;

import dev.xsdc.runtime.ValidationError;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.Source;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK at its best: one schema for each executor, and one validator for each task. */
final class JdkCheck implements DocumentCheck {
  private static final long serialVersionUID = 1L;
  private static Schema schema;

  private final File schemaFile;
  private transient Validator validator;

  JdkCheck(File schemaFile) {
    this.schemaFile = schemaFile.getAbsoluteFile();
  }

  private static synchronized Schema schema(File file) throws SAXException {
    if (schema == null) {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      // By default it refuses the 9,999 lines that an order may have.
      factory.setProperty("jdk.xml.maxOccurLimit", 0);
      schema = factory.newSchema(file);
    }
    return schema;
  }

  @Override
  public List<ValidationError> errors(Source document) throws IOException {
    List<ValidationError> errors = new ArrayList<>();
    try {
      if (validator == null) {
        validator = schema(schemaFile).newValidator();
      }
      validator.setErrorHandler(
          new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
              errors.add(toError(e));
            }
          });
      validator.validate(document);
    } catch (SAXParseException e) {
      errors.add(toError(e));
    } catch (SAXException e) {
      throw new IOException(e);
    }
    return errors;
  }

  private static ValidationError toError(SAXParseException e) {
    return new ValidationError(
        null, e.getLineNumber(), e.getColumnNumber(), "/", "", e.getMessage(), null, -1);
  }
}
