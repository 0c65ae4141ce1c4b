package dev.xsdc.runtime.xml;

import java.io.IOException;
import java.util.Locale;

/** Makes the errors of text that is not well-formed. */
public final class Faults {
  /** Ends the message of an error that may follow from a DTD or an entity that was not read. */
  public static final String LOAD_DTD =
      "to read it, use --load-dtd, loadDtd in the plugin, or ValidationOptions.withEntityResolver";

  public static final String CUT_OFF =
      "the document, or an entity in it, ends before all its elements and markup are closed";

  public static final String NO_ROOT = "the document is empty, or ends before its root element";

  private static final int LONGEST_NAME = 100;

  private Faults() {}

  /**
   * The error for a byte that should not be where it is. If it is the end of the text, or no
   * character of XML at all, that is said in place of the message.
   */
  public static MalformedXmlException unexpected(Window in, int at, String message)
      throws IOException {
    in.position = at;
    in.pinned = false;
    in.dropMeter();
    in.require(Utf8.LONGEST_SEQUENCE);
    int here = in.position;
    long location = in.location(here);
    EncodingException failure = in.failure();
    if (here >= in.limit) {
      return failure != null ? failure.at(location) : at(in, here, CUT_OFF);
    }
    int c = in.bytes[here] < 0 ? Utf8.codePoint(in.bytes, here) : in.bytes[here];
    if (c <= 0) {
      return (c == 0 ? EncodingException.nul() : EncodingException.badByte(in.bytes[here], "UTF-8"))
          .at(location);
    }
    return at(in, here, in.isReplacement || isCharacter(c) ? message : invalidCharacter(c));
  }

  /** The error at an index of the current line. */
  public static MalformedXmlException at(Window in, int at, String message) {
    String address = in.address;
    String where = address == null ? "" : " (in \"" + cut(address) + "\", line " + in.line + ")";
    return MalformedXmlException.notWellFormed(message + where, in.location(at));
  }

  /** Whether a code point may be written as it is (XML 1.0, 2.2). */
  public static boolean isCharacter(int c) {
    return c >= ' '
        ? c < Character.MIN_SURROGATE
            || (c > Character.MAX_SURROGATE
                && c != 0xFFFE
                && c != 0xFFFF
                && c <= Character.MAX_CODE_POINT)
        : c == '\n' || c == '\t' || c == '\r';
  }

  private static String invalidCharacter(int c) {
    return codePoint(c) + " is an invalid XML character; remove it";
  }

  static String codePoint(int c) {
    String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  public static String cut(String name) {
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2)) + "...";
  }

  public static String undeclaredPrefix(String subject, String prefix) {
    return "the prefix of " + subject + " is not declared; add xmlns:" + cut(prefix) + "=\"...\"";
  }

  public static String unreadEntity(String address) {
    return "the external entity \"" + cut(address) + "\" is not read; " + LOAD_DTD;
  }

  public static String undeclaredEntity(String name, boolean hasUnreadDtd) {
    return "the entity &"
        + cut(name)
        + "; is not declared"
        + (hasUnreadDtd
            ? " in the document, and the external DTD is not read; " + LOAD_DTD
            : "; write the character itself, or its number as in &#160;");
  }
}
