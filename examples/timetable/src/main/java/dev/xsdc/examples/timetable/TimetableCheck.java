package dev.xsdc.examples.timetable;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks the timetables that are named on the command line. All but one line is plain JAXP. */
public final class TimetableCheck {
  private static final Schema SCHEMA = Timetable.schema();

  private TimetableCheck() {}

  public static void main(String[] args) throws IOException, SAXException {
    for (String file : args) {
      List<SAXParseException> errors = errorsIn(new File(file));
      System.out.println("Timetable " + file + (errors.isEmpty() ? " is valid" : " is invalid:"));
      for (SAXParseException error : errors) {
        System.out.println("  line " + error.getLineNumber() + ": " + error.getMessage());
      }
    }
  }

  static List<SAXParseException> errorsIn(File timetable) throws IOException, SAXException {
    List<SAXParseException> errors = new ArrayList<>();
    Validator validator = SCHEMA.newValidator();
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException error) {
            errors.add(error);
          }
        });
    validator.validate(new StreamSource(timetable));
    return errors;
  }
}
