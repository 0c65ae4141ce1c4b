package dev.xsdc.compiler.xpath.syntax;

/** A fault that makes an expression invalid whatever it is applied to. */
public final class StaticError extends RuntimeException {
  /** The code of a fault in the grammar. */
  static final String SYNTAX = "XPST0003";

  private static final long serialVersionUID = 1;

  private final String code;
  private final int offset;

  StaticError(String code, int offset, String message) {
    super(message, null, false, false);
    this.code = code;
    this.offset = offset;
  }

  /** XPath's own code, such as {@code XPST0003}, or that of a limit. */
  public String code() {
    return code;
  }

  /** The index in the expression's text of the first character at fault. */
  public int offset() {
    return offset;
  }
}
