package dev.xsdc.compiler.report;

/** What became of a document. */
public enum Verdict {
  VALID,
  INVALID,
  /** It could not be read, had no usable schema, or exceeded a limit: it may still be valid. */
  NOT_CHECKED
}
