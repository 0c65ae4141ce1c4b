package dev.xsdc.conformance.run;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.XmlParser;
import java.io.IOException;
import java.util.List;

/** The parsers with which a driver reads each document. */
public enum Parsers {
  AUTO(XmlParser.AUTO),
  JDK(XmlParser.JDK),
  /** It is an error if their verdicts differ. */
  ALL(XmlParser.AUTO, XmlParser.JDK);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<XmlParser> parsers;

  Parsers(XmlParser... parsers) {
    this.parsers = List.of(parsers);
  }

  /** A call of one of the {@code validate} methods. */
  public interface Validation {
    ValidationResult with(CompiledSchema schema) throws IOException;
  }

  /** The verdict on which the parsers agree. */
  public Verdict judge(CompiledSchema schema, Validation validation) throws NoVerdictException {
    XmlParser first = parsers.get(0);
    Verdict one = judge(schema, validation, first);
    for (XmlParser second : parsers.subList(1, parsers.size())) {
      Verdict other = judge(schema, validation, second);
      if (one.isValid() != other.isValid()) {
        throw new NoVerdictException(first + " " + one + ", but " + second + " " + other);
      }
    }
    return one;
  }

  private static Verdict judge(CompiledSchema schema, Validation validation, XmlParser parser)
      throws NoVerdictException {
    return Workers.guarded(
        () -> Verdict.of(validation.with(schema.withOptions(schema.options().withParser(parser)))));
  }
}
