package dev.xsdc.conformance.random;

import dev.xsdc.conformance.run.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Differences that the specification settles against Xerces, and that a message gives away. The
 * test resource {@code settled.txt} has a case of each, with its clause.
 */
final class PeerFaults {
  private PeerFaults() {}

  /** What Xerces does wrong, or null if the difference is of no known kind. */
  static @Nullable String recognize(Verdict ours, Verdict theirs, boolean xsd11, boolean isSchema) {
    if (theirs.isValid()) {
      return ours.reason()
              .matches("\\[min(Exclusive-less-than-maxIn|Inclusive-less-than-maxEx)clusive].*")
          ? "misses bounds that leave no value"
          : null;
    }
    String error = theirs.reason();
    if (!error.matches("(?s)[a-z][\\w.-]+: .*")) {
      return "reports a crash as an error";
    } else if (error.matches("cvc-identity-constraint.*[\\[',]null[\\]',].*")) {
      return "takes a nilled field for a value";
    } else if (xsd11
        && error.matches("cos-element-consistent.4.*'Complex type name='[^']*,anyType.*")) {
      return "overlooks the locally declared type";
    } else if (xsd11 && error.matches("(e-props-correct.2|cvc-elt.5.1.1).*")) {
      return "checks a default's canonical form in XSD 1.1";
    } else if (error.matches("cvc-pattern-valid: Value '-?P\\d+Y\\d+M\\d+DT.*")) {
      return "invents a canonical form of durations";
    } else if (xsd11 && isSchema && error.startsWith("cvc-")) {

      return error.matches("cvc-[\\w.-]+: (Value )?'(false|true|-?\\d+\\.\\d+(E-?\\d)?)'.*")
          ? "checks a default's canonical form in XSD 1.1"
          : null;
    } else if (xsd11 && error.startsWith("cos-all-limited.1.2")) {
      return "refuses to add attributes to a mixed all-group in XSD 1.1";
    }
    return null;
  }
}
