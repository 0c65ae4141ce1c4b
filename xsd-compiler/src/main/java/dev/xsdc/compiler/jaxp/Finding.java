package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.Remedy;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.runtime.factory.JaxpSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.xml.sax.SAXParseException;

/** A fault in a schema, in JAXP's terms. */
record Finding(Severity severity, String message, String file, int line, int column) {
  /** Which method of an error handler hears of it. */
  enum Severity {
    WARNING,
    ERROR,
    FATAL
  }

  /** What keeps a document from being read to its end, as opposed to a fault in the schema. */
  private static final Set<String> FATAL =
      Set.of("xml-not-well-formed", "xml-encoding", "xsdc-external-entity", SchemaLimit.CODE);

  /** The first error carries the remedy, since most handlers stop there. */
  static List<Finding> of(Compilation compilation) {
    String remedy = compilation.remedy().map(known -> "\n" + word(known)).orElse("");
    List<Finding> findings = new ArrayList<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      findings.add(of(diagnostic, diagnostic.isError() ? remedy : ""));
      if (diagnostic.isError()) {
        remedy = "";
      }
    }
    return findings;
  }

  private static Finding of(Diagnostic diagnostic, String lastLine) {
    StringBuilder message = new StringBuilder(diagnostic.code() + ": " + diagnostic.message());
    for (Diagnostic.Note note : diagnostic.notes()) {
      message.append(" (").append(note.location()).append(": ").append(note.message()).append(')');
    }
    Severity ofError = FATAL.contains(diagnostic.code()) ? Severity.FATAL : Severity.ERROR;
    Location at = diagnostic.location();
    return new Finding(
        diagnostic.isError() ? ofError : Severity.WARNING,
        message.append(lastLine).toString(),
        at.file(),
        at.line() > 0 ? at.line() : -1,
        at.column() > 0 ? at.column() : -1);
  }

  private static String word(Remedy remedy) {
    if (remedy instanceof Remedy.Version other) {
      Class<?> factory =
          other.version() == XsdVersion.V1_0 ? Xsd10SchemaFactory.class : Xsd11SchemaFactory.class;
      return "The schema compiles as XSD " + other.version() + ": use " + factory.getName() + ".";
    }
    if (remedy instanceof Remedy.CatalogEntries entries) {
      return "Supply "
          + String.join(", ", entries.identifiers())
          + " through setResourceResolver, or in a catalog that the property "
          + JaxpSettings.CATALOG_FILES
          + " names.";
    }
    if (remedy instanceof Remedy.HigherLimit higher) {
      return "Raise the property " + FactorySettings.LIMIT + higher.limit().setting() + ".";
    }
    return "The schema compiles with setFeature(\"" + FactorySettings.LENIENT + "\", true).";
  }

  SAXParseException toException() {
    return new SAXParseException(message, null, file, line, column);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line + ":" + column : "") + ": " + message;
  }
}
