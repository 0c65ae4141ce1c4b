package dev.xsdc.compiler.model;

/** The keywords of {@code final} and {@code block}, and the methods of derivation. */
public enum Derivation {
  EXTENSION,
  RESTRICTION,
  SUBSTITUTION,
  LIST,
  UNION
}
