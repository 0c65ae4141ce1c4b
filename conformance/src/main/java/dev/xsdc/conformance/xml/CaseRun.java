package dev.xsdc.conformance.xml;

import dev.xsdc.conformance.report.Outcome;
import dev.xsdc.conformance.report.TestResult;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.Workers;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.adapter.ScannerReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Reads a case twice: through the scanner's SAX view, and as a validator reads it. */
record CaseRun(SuiteFiles files, CompiledSchema validator) {
  private static final int CONTEXT = 40;
  private static final String UNKNOWN_ENTITY = "xsdc-external-entity";

  TestResult run(XmlCase test) {
    if (!test.skipReason().isEmpty()) {
      return result(test, Outcome.SKIP, test.skipReason());
    }
    try {
      CanonicalForm form = new CanonicalForm(test.file());
      Verdict bySax = Workers.guarded(() -> parse(test, form));
      Verdict byValidator = Workers.guarded(() -> validate(test));
      if (bySax.isValid() != byValidator.isValid()) {
        return result(test, Outcome.ERROR, "SAX " + bySax + ", but the validator " + byValidator);
      }
      if (bySax.isValid() != test.isWellFormed()) {
        return result(test, Outcome.FAIL, bySax.isValid() ? "found well-formed" : bySax.reason());
      }
      Path output = test.output();
      return output == null || !test.isWellFormed()
          ? result(test, Outcome.PASS, "")
          : compare(test, CanonicalForm.comparable(Files.readString(output)), form.toString());
    } catch (NoVerdictException | IOException e) {
      return result(test, Outcome.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private Verdict parse(XmlCase test, CanonicalForm form) throws Exception {
    XMLReader reader = new ScannerReader();
    reader.setContentHandler(form);
    reader.setDTDHandler(form);
    reader.setErrorHandler(form);
    reader.setEntityResolver(files);
    try {
      reader.parse(SuiteFiles.open(test.file()));
      return Verdict.VALID;
    } catch (SAXParseException e) {
      return new Verdict(false, "line " + e.getLineNumber() + ": " + e.getMessage());
    }
  }

  /** The schema declares nothing, so every error that is not the schema's is the parser's. */
  private Verdict validate(XmlCase test) throws IOException {
    // One case has its mistake in an external DTD, and does not say so.
    boolean readsDtd = test.needsEntities() || !test.isWellFormed();
    ValidationOptions options = validator.options().withEntityResolver(readsDtd ? files : null);
    // An entity that only a DTD validator must miss leaves the document well-formed, but unknown.
    Predicate<String> isOfXml =
        code ->
            !code.startsWith("cvc-")
                && !(code.equals(UNKNOWN_ENTITY) && test.type().equals("invalid"));
    List<ValidationError> errors = validator.withOptions(options).validate(test.file()).errors();
    return Verdict.of(
        new ValidationResult(
            errors.stream().filter(error -> isOfXml.test(error.code())).toList(), true));
  }

  private TestResult compare(XmlCase test, String expected, String actual) {
    int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
    return at < 0
        ? result(test, Outcome.PASS, "")
        : result(
            test,
            Outcome.FAIL,
            "the output has " + around(actual, at) + " for " + around(expected, at));
  }

  private static String around(String text, int at) {
    return "\""
        + text.substring(Math.max(0, at - CONTEXT), Math.min(text.length(), at + CONTEXT))
        + "\"";
  }

  private TestResult result(XmlCase test, Outcome outcome, String detail) {
    return new TestResult(
        test.set(), test.id(), files.root().relativize(test.file()).toString(), outcome, detail);
  }
}
