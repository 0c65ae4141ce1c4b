package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.op.Arguments;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Canonical;
import dev.xsdc.runtime.spi.xpath.op.Collations;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functions on strings (7.2 to 7.4). Lengths and positions count code points. */
public final class StringFunctions {
  /** The JDK maps case in quadratic time where it changes the length, so it gets short pieces. */
  private static final int CASE_PIECE = 256;

  private static final String[] ASCII_STRINGS = new String[128];

  static {
    for (char c = 0; c < ASCII_STRINGS.length; c++) {
      ASCII_STRINGS[c] = String.valueOf(c);
    }
  }

  private StringFunctions() {}

  public static String string(@Nullable Item item) {
    if (item instanceof Node node) {
      return node.stringValue();
    }
    return item == null ? "" : Canonical.string((AtomicValue) item);
  }

  public static String codepointsToString(List<AtomicValue> codepoints) {
    StringBuilder text = new StringBuilder();
    for (AtomicValue codepoint : codepoints) {
      long c = Arguments.toLong(codepoint);
      // The characters of XML 1.1, since a document of either version may be validated.
      if (c < 1 || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF || c > 0x10FFFF) {
        throw new XPathException("FOCH0001", c + " is not the code of an XML character");
      }
      text.appendCodePoint((int) c);
    }
    return text.toString();
  }

  public static List<AtomicValue> stringToCodepoints(String text, Context context) {
    List<AtomicValue> codepoints = new ArrayList<>();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      context.collect(codepoints, Atoms.integer(text.codePointAt(i)));
    }
    return codepoints;
  }

  public static @Nullable AtomicValue compare(@Nullable String a, @Nullable String b) {
    return a == null || b == null ? null : Atoms.integer(Integer.signum(Collations.compare(a, b)));
  }

  public static @Nullable AtomicValue codepointEqual(@Nullable String a, @Nullable String b) {
    return a == null || b == null ? null : Atoms.bool(a.equals(b));
  }

  public static String concat(@Nullable AtomicValue... parts) {
    StringBuilder text = new StringBuilder();
    for (AtomicValue part : parts) {
      text.append(string(part));
    }
    return text.toString();
  }

  public static String stringJoin(List<AtomicValue> parts, String separator, Context context) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text.append(i == 0 ? "" : separator).append((String) parts.get(i).value());
      context.hold(text.length());
    }
    return text.toString();
  }

  /** {@code string-join} on nodes whose atoms are strings, without making those. */
  public static String stringJoinNodes(List<Node> nodes, String separator, Context context) {
    List<String> parts = new ArrayList<>(nodes.size());
    long length = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      String plain = node.plainString();
      List<AtomicValue> atoms = plain == null ? node.typedValue() : List.of();
      if (plain != null || !atoms.isEmpty()) {
        String part = plain != null ? plain : stringJoin(atoms, separator, context);
        parts.add(part);
        length += part.length() + separator.length();
      }
    }
    context.hold(length);
    return parts.size() == 1 ? parts.get(0) : String.join(separator, parts);
  }

  public static String substring(String text, double start) {
    return between(text, NumericFunctions.round(start), Double.POSITIVE_INFINITY);
  }

  public static String substring(String text, double start, double length) {
    double first = NumericFunctions.round(start);
    return between(text, first, first + NumericFunctions.round(length));
  }

  /** {@code substring(text, position, 1)}, which check digits take for each of their digits. */
  public static String characterAt(String text, int position) {
    boolean isAscii =
        position >= 1
            && position <= text.length()
            && text.charAt(position - 1) < ASCII_STRINGS.length
            && text.codePointCount(0, position) == position;
    return isAscii ? ASCII_STRINGS[text.charAt(position - 1)] : substring(text, position, 1);
  }

  /** The characters at the positions from {@code first} to just before {@code end}. */
  private static String between(String text, double first, double end) {
    if (!(first < end)) {
      return "";
    }
    int length = text.codePointCount(0, text.length());
    int from = Math.min(Math.max((int) (first - 1), 0), length);
    int to = Math.min(Math.max((int) (end - 1), 0), length);
    return length == text.length()
        ? text.substring(from, to)
        : text.substring(text.offsetByCodePoints(0, from), text.offsetByCodePoints(0, to));
  }

  public static long stringLength(String text) {
    return text.codePointCount(0, text.length());
  }

  public static String normalizeSpace(String text) {
    return Whitespace.collapse(text);
  }

  public static String normalizeUnicode(String text) {
    return normalizeUnicode(text, "NFC");
  }

  public static String normalizeUnicode(String text, String form) {
    String name = upperCase(Whitespace.collapse(form));
    for (Normalizer.Form known : Normalizer.Form.values()) {
      if (known.name().equals(name)) {
        return Normalizer.normalize(text, known);
      }
    }
    if (!name.isEmpty()) {
      throw new XPathException(
          "FOCH0003", "the normalization form " + Suggestions.quote(form) + " is not supported");
    }
    return text;
  }

  public static String upperCase(String text) {
    return text.length() <= CASE_PIECE ? text.toUpperCase(Locale.ROOT) : inPieces(text, true);
  }

  public static String lowerCase(String text) {
    return text.length() <= CASE_PIECE ? text.toLowerCase(Locale.ROOT) : inPieces(text, false);
  }

  private static String inPieces(String text, boolean toUpper) {
    StringBuilder result = new StringBuilder(text.length());
    int start = 0;
    while (start < text.length()) {
      int end = Math.min(start + CASE_PIECE, text.length());
      // The lower case of a sigma depends on its neighbours, so cut between words if there are any.
      while (end < text.length()
          && text.charAt(end) > ' '
          && (end - start < 2 * CASE_PIECE || Character.isLowSurrogate(text.charAt(end)))) {
        end++;
      }
      String piece = text.substring(start, end);
      result.append(toUpper ? piece.toUpperCase(Locale.ROOT) : piece.toLowerCase(Locale.ROOT));
      start = end;
    }
    return result.toString();
  }

  public static String translate(String text, String from, String to) {
    Map<Integer, String> replacements = new HashMap<>();
    int next = 0;
    for (int i = 0; i < from.length(); i = from.offsetByCodePoints(i, 1)) {
      int end = next < to.length() ? to.offsetByCodePoints(next, 1) : next;
      replacements.putIfAbsent(from.codePointAt(i), to.substring(next, end));
      next = end;
    }
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      String replacement = replacements.get(text.codePointAt(i));
      if (replacement == null) {
        result.appendCodePoint(text.codePointAt(i));
      } else {
        result.append(replacement);
      }
    }
    return result.toString();
  }
}
