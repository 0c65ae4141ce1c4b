package dev.xsdc.runtime.spi.value;

/**
 * The lexical space of {@code xs:anyURI} in XSD 1.0: text that is a URI reference by RFC 2396 and
 * RFC 2732, once spaces and other disallowed characters are escaped as XLink does it.
 */
final class UriReferences {
  /**
   * By the low seven bits of a character: 2 if it needs a closer look, and 1 if a second one does.
   */
  private static final byte[] DOUBTS = new byte[128];

  static {
    DOUBTS['#'] = 1;
    DOUBTS['%'] = DOUBTS['['] = DOUBTS[']'] = 2;
  }

  private UriReferences() {}

  static boolean isValid(char[] text, int start, int end) {
    int i = start;
    while (i < end && text[i] >= 'a' && text[i] <= 'z') {
      i++;
    }
    boolean isPlainScheme = i > start && i + 1 < end && text[i] == ':' && text[i + 1] != '#';
    return (isPlainScheme && end < Integer.MAX_VALUE / 2 && doubts(text, i, end) < 2)
        || isValidInFull(text, start, end);
  }

  private static int doubts(char[] text, int start, int end) {
    int doubts = 0;
    for (int i = start; i < end; i++) {
      doubts += DOUBTS[text[i] & 0x7F];
    }
    return doubts;
  }

  private static boolean isValidInFull(char[] text, int start, int end) {
    int i = start;
    while (i < end && text[i] != ':' && !endsAuthority(text[i])) {
      i++;
    }
    boolean hasScheme = i < end && text[i] == ':';
    if (hasScheme && (!isScheme(text, start, i) || i + 1 == end || text[i + 1] == '#')) {
      return false;
    }
    i = hasScheme ? i + 1 : start;
    // Brackets may stand in an opaque part, a query and a fragment, and around an IPv6 address.
    boolean bracketsAllowed = hasScheme && text[i] != '/';
    int authority = Lexical.startsWith(text, i, end, "//") ? i + 2 : -1;
    boolean inFragment = false;
    for (i = nextDelimiter(text, i, end); i < end; i = nextDelimiter(text, i + 1, end)) {
      char c = text[i];
      if (c == '%') {
        if (i + 2 >= end
            || !Binaries.isHexDigit(text[i + 1])
            || !Binaries.isHexDigit(text[i + 2])) {
          return false;
        }
      } else if (c == '#' || c == '?') {
        if (c == '#' && inFragment) {
          return false;
        }
        inFragment |= c == '#';
        bracketsAllowed = true;
      } else if (!bracketsAllowed) {
        i = c == '[' && startsHost(text, authority, i) ? lastOfIpv6Host(text, i + 1, end) : -1;
        if (i < 0) {
          return false;
        }
        authority = -1;
      }
    }
    return true;
  }

  /** Skips the characters that may stand anywhere, as they are or escaped. */
  private static int nextDelimiter(char[] text, int i, int end) {
    while (i < end && text[i] != '?' && (text[i] >= DOUBTS.length || DOUBTS[text[i]] == 0)) {
      i++;
    }
    return i;
  }

  private static boolean startsHost(char[] text, int authority, int position) {
    int i = authority;
    while (i >= 0 && i < position && text[i] != '/') {
      i++;
    }
    return i == position && (i == authority || text[i - 1] == '@');
  }

  private static boolean isScheme(char[] text, int start, int end) {
    for (int i = start + 1; i < end; i++) {
      char c = text[i];
      if (!XmlNames.isLetter(c) && !Decimals.isDigit(c) && c != '+' && c != '-' && c != '.') {
        return false;
      }
    }
    return XmlNames.isLetter(text[start]);
  }

  /** The index of the last character of an address, its closing bracket and any port, or -1. */
  private static int lastOfIpv6Host(char[] text, int i, int end) {
    int start = i;
    while (i < end && text[i] != ']') {
      i++;
    }
    if (i == end || !isIpv6Address(text, start, i++)) {
      return -1;
    }
    if (i < end && text[i] == ':') {
      i = Decimals.skipDigits(text, i + 1, end);
    }
    return i == end || endsAuthority(text[i]) ? i - 1 : -1;
  }

  /** Eight groups, of which "::" stands for some, and an IPv4 address for the last two. */
  private static boolean isIpv6Address(char[] text, int i, int end) {
    boolean abridged = Lexical.startsWith(text, i, end, "::");
    int groups = 0;
    for (i += abridged ? 2 : 0; i < end; groups++) {
      int group = i;
      while (i < end && Binaries.isHexDigit(text[i])) {
        i++;
      }
      if (i < end && text[i] == '.') {
        return isIpv4Address(text, group, end) && (abridged ? groups < 6 : groups == 6);
      } else if (i == group || i - group > 4) {
        return false;
      } else if (!abridged && Lexical.startsWith(text, i, end, "::")) {
        abridged = true;
        i += 2;
      } else if (i < end && (text[i++] != ':' || i == end)) {
        return false;
      }
    }
    return abridged ? groups < 8 : groups == 8;
  }

  private static boolean isIpv4Address(char[] text, int i, int end) {
    for (int part = 0; part < 4; part++) {
      int digits = i;
      i = Decimals.skipDigits(text, i, end);
      if (i == digits || i - digits > 3 || (part < 3 && (i == end || text[i++] != '.'))) {
        return false;
      }
    }
    return i == end;
  }

  private static boolean endsAuthority(char c) {
    return c == '/' || c == '?' || c == '#';
  }
}
