package dev.xsdc.compiler.automata.analysis;

/** An analysis needs more states than the limit on automata allows. */
public final class TooLargeException extends Exception {
  private static final long serialVersionUID = 1;

  TooLargeException() {
    super(null, null, false, false);
  }
}
