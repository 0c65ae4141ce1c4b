package dev.xsdc.compiler.project;

/** The build must fail, for a fault of the project; the message says all that the user needs. */
public final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1L;

  public BuildFailure(String message) {
    super(message);
  }

  BuildFailure(IllegalArgumentException cause) {
    super(cause.getMessage(), cause);
  }
}
