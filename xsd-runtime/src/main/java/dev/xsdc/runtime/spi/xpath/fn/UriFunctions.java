package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Collations;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Functions that escape and resolve URIs (7.4.10 to 7.4.12, 8.1). */
public final class UriFunctions {
  private static final String UNRESERVED_MARKS = "-_.~";
  private static final String URI_MARKS = UNRESERVED_MARKS + "!#$%&'()*+,/:;=?@[]";
  private static final String PRINTABLE_MARKS = URI_MARKS + " \"<>\\^`{|}";

  private UriFunctions() {}

  public static String encodeForUri(String text) {
    return escape(text, UNRESERVED_MARKS);
  }

  public static String iriToUri(String text) {
    return escape(text, URI_MARKS);
  }

  public static String escapeHtmlUri(String text) {
    return escape(text, PRINTABLE_MARKS);
  }

  /** Escapes all but ASCII letters, digits and the {@code kept} marks. */
  private static String escape(String text, String kept) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
        escaped.append((char) b);
      } else {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return escaped.toString();
  }

  /** The form with one argument, which resolves against the static base URI. */
  public static @Nullable AtomicValue resolveStatically(
      @Nullable String relative, @Nullable String staticBase) {
    if (relative != null && staticBase == null && !UriReference.isAbsolute(relative)) {
      throw new XPathException("FONS0005", "there is no base URI");
    }
    return resolveUri(relative, staticBase == null ? "" : staticBase);
  }

  public static @Nullable AtomicValue resolveUri(@Nullable String relative, String base) {
    if (relative == null) {
      return null;
    }
    check(relative, "FORG0002");
    if (UriReference.isAbsolute(relative)) {
      return Atoms.anyUri(relative);
    }
    check(base, "FORG0002");
    if (!UriReference.isBase(base)) {
      throw new XPathException("FORG0002", Suggestions.quote(base) + " cannot be a base URI");
    }
    return Atoms.anyUri(UriReference.resolve(relative, base));
  }

  /** The base URI under an {@code xml:base}, given the one outside it. It raises no error. */
  public static String resolveBase(String reference, @Nullable String base) {
    return UriReference.resolve(reference, base);
  }

  /** Raises an error unless the URI, which may be relative, names the one collation (7.3.1). */
  public static void requireCollation(String uri, @Nullable String base) {
    if (!UriReference.resolve(uri, base).equals(Collations.CODEPOINT)) {
      throw new XPathException(
          "FOCH0002", "the collation " + Suggestions.quote(uri) + " is not supported");
    }
  }

  /** Raises the error {@code code} unless the text is a URI reference once it is escaped. */
  static void check(String uri, String code) {
    try {
      URI unused = new URI(iriToUri(uri));
    } catch (URISyntaxException e) {
      throw new XPathException(code, Suggestions.quote(uri) + " is not a URI: " + e.getReason());
    }
  }
}
