package dev.xsdc.conformance.run;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.XmlParser;
import java.io.IOException;

/** The parsers with which a driver reads each document. */
public enum Parsers {
  JDK(XmlParser.JDK),
  AALTO(XmlParser.AALTO),
  /** It is an error if their verdicts differ. */
  BOTH(XmlParser.AALTO, XmlParser.JDK);

  private final XmlParser first;
  private final XmlParser second;

  Parsers(XmlParser only) {
    this(only, only);
  }

  Parsers(XmlParser first, XmlParser second) {
    this.first = first;
    this.second = second;
  }

  /** A call of one of the {@code validate} methods. */
  public interface Validation {
    ValidationResult with(CompiledSchema schema) throws IOException;
  }

  /** The verdict on which the parsers agree. */
  public Verdict judge(CompiledSchema schema, Validation validation) throws NoVerdictException {
    Verdict one = judge(schema, validation, first);
    Verdict other = first == second ? one : judge(schema, validation, second);
    if (one.isValid() != other.isValid()) {
      throw new NoVerdictException(first + " " + one + ", but " + second + " " + other);
    }
    return one;
  }

  private static Verdict judge(CompiledSchema schema, Validation validation, XmlParser parser)
      throws NoVerdictException {
    return Workers.guarded(
        () -> Verdict.of(validation.with(schema.withOptions(schema.options().withParser(parser)))));
  }
}
