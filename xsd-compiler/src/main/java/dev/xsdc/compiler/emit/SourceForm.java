package dev.xsdc.compiler.emit;

/** Who is to read the generated source. All forms have the same checks, and behave alike. */
public enum SourceForm {
  /** For people: every number has a name, and every row is spelled out. */
  READABLE,

  /** For javac alone, which it costs far less: bare numbers, and rows packed as text. */
  PACKED,

  /**
   * As {@link #PACKED}, for a compiler that takes one class at a time, when it is needed. Each
   * class is a file of its own, which is written when it is asked for, and rows find classes by
   * name.
   */
  ON_DEMAND
}
