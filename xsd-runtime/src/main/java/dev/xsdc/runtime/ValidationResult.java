package dev.xsdc.runtime;

import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;

/** The verdict on one document. Instances are immutable. */
public final class ValidationResult implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ValidationError[] errors;
  private final boolean complete;

  /** Creates a result. Each parameter is what the method of the same name returns. */
  public ValidationResult(List<ValidationError> errors, boolean isComplete) {
    this.errors = errors.toArray(new ValidationError[0]);
    this.complete = isComplete;
  }

  @SuppressWarnings("unused") // For Kryo, which then sets the fields.
  private ValidationResult() {
    this(List.of(), false);
  }

  /** Returns whether the document is well-formed and valid. */
  public boolean isValid() {
    return errors.length == 0;
  }

  /** Returns the errors in the order in which they were found, up to {@link Limit#ERRORS}. */
  public List<ValidationError> errors() {
    return List.of(errors);
  }

  /**
   * Returns whether {@link #errors()} has all there are. It may not if validation stopped early: at
   * {@link Limit#ERRORS}, in fail-fast mode, or where the document stops being well-formed.
   */
  public boolean isComplete() {
    return complete;
  }

  /** Returns {@code valid}, or the errors one below the other. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("valid");
    for (ValidationError error : errors) {
      lines.add(error.toString());
    }
    return lines.toString();
  }
}
