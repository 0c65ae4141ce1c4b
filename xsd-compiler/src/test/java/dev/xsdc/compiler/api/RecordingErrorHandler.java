package dev.xsdc.compiler.api;

import java.util.ArrayList;
import java.util.List;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXParseException;

/** Notes the severity, line and code of each report, and lets validation go on. */
public final class RecordingErrorHandler implements ErrorHandler {
  public final List<String> reports = new ArrayList<>();

  @Override
  public void warning(SAXParseException e) {
    note("warning", e);
  }

  @Override
  public void error(SAXParseException e) {
    note("error", e);
  }

  @Override
  public void fatalError(SAXParseException e) {
    note("fatal", e);
  }

  private void note(String severity, SAXParseException e) {
    reports.add(severity + " " + e.getLineNumber() + " " + e.getMessage().split(":", -1)[0]);
  }
}
