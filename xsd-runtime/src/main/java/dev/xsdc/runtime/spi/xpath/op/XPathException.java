package dev.xsdc.runtime.spi.xpath.op;

/** A dynamic or type error of XPath. It is an outcome and not a bug, so it has no stack trace. */
public final class XPathException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;

  public XPathException(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** The error for an operand or argument of the wrong type. */
  public static XPathException typeError(String message) {
    return new XPathException("XPTY0004", message);
  }

  /** The local name of the error, such as {@code FOAR0001}. */
  public String code() {
    return code;
  }
}
