package dev.xsdc.runtime.spi.xpath.fn;

import org.jspecify.annotations.Nullable;

/**
 * Resolves references by RFC 3986, 5.2. {@link java.net.URI} follows the older RFC, and refuses
 * characters that an {@code xs:anyURI} may hold.
 */
final class UriReference {
  // Each part keeps its delimiter, and is empty if it is absent.
  private final String scheme;
  private final String authority;
  private final String path;
  private final String query;
  private final String fragment;

  private UriReference(String text) {
    int colon = firstOf(":/?#", text, 0);
    int authorityStart = colon > 0 && text.startsWith(":", colon) ? colon + 1 : 0;
    int pathStart =
        text.startsWith("//", authorityStart)
            ? firstOf("/?#", text, authorityStart + 2)
            : authorityStart;
    int queryStart = firstOf("?#", text, pathStart);
    int fragmentStart = firstOf("#", text, queryStart);
    scheme = text.substring(0, authorityStart);
    authority = text.substring(authorityStart, pathStart);
    path = text.substring(pathStart, queryStart);
    query = text.substring(queryStart, fragmentStart);
    fragment = text.substring(fragmentStart);
  }

  static boolean isAbsolute(String text) {
    return !new UriReference(text).scheme.isEmpty();
  }

  /** Whether the text is absolute and hierarchical, and has no fragment. */
  static boolean isBase(String text) {
    UriReference uri = new UriReference(text);
    return !uri.scheme.isEmpty()
        && (!uri.authority.isEmpty() || uri.path.startsWith("/"))
        && uri.fragment.isEmpty();
  }

  /** Without a base, the reference stays as it is. */
  static String resolve(String reference, @Nullable String baseText) {
    UriReference relative = new UriReference(reference);
    if (baseText == null || !relative.scheme.isEmpty()) {
      return reference;
    }
    UriReference base = new UriReference(baseText);
    String authority = base.authority;
    String path = relative.path;
    String query = relative.query;
    if (!relative.authority.isEmpty()) {
      authority = relative.authority;
    } else if (path.isEmpty()) {
      path = base.path;
      query = query.isEmpty() ? base.query : query;
    } else if (!path.startsWith("/")) {
      String folder = base.path.substring(0, base.path.lastIndexOf('/') + 1);
      path = (folder.isEmpty() && !authority.isEmpty() ? "/" : folder) + path;
    }
    return base.scheme + authority + withoutDotSegments(path) + query + relative.fragment;
  }

  private static String withoutDotSegments(String path) {
    if (!path.startsWith("/")) {
      return path;
    }
    StringBuilder result = new StringBuilder();
    for (int start = 0; start < path.length(); ) {
      int end = firstOf("/", path, start + 1);
      String segment = path.substring(start, end);
      if (segment.equals("/..")) {
        result.setLength(Math.max(result.lastIndexOf("/"), 0));
      }
      if (!segment.equals("/..") && !segment.equals("/.")) {
        result.append(segment);
      } else if (end == path.length()) {
        result.append('/');
      }
      start = end;
    }
    return result.toString();
  }

  private static int firstOf(String delimiters, String text, int from) {
    int i = from;
    while (i < text.length() && delimiters.indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }
}
