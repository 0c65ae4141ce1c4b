package dev.xsdc.runtime.spi.value;

/**
 * The names of XML. With {@code modern}, characters beyond ASCII follow XML 1.1 and the fifth
 * edition of XML 1.0, which agree; without it, the earlier editions.
 */
public final class XmlNames {
  /** One bit for each ASCII character, without the colon: those below 64, and the rest. */
  private static final long PART_LOW = 0x03FF_6000_0000_0000L;

  private static final long START_HIGH = 0x07FF_FFFE_87FF_FFFEL;

  private XmlNames() {}

  /** Whether a code point may start an NCName. */
  public static boolean isStart(int c, boolean modern) {
    if (c < 0x80) {
      return c >= 64 && ((START_HIGH >>> c) & 1) != 0;
    }
    return modern ? isModernStart(c) : LegacyNameCharacters.isStart(c);
  }

  /** Whether a code point may stand in an NCName. */
  public static boolean isPart(int c, boolean modern) {
    if (c < 0x80) {
      return (((c < 64 ? PART_LOW : START_HIGH) >>> c) & 1) != 0;
    }
    if (!modern) {
      return LegacyNameCharacters.isPart(c);
    }
    return isModernStart(c)
        || c == 0xB7
        || (c >= 0x300 && c <= 0x36F)
        || c == 0x203F
        || c == 0x2040;
  }

  private static boolean isModernStart(int c) {
    return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7)
        || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
        || c == 0x200C
        || c == 0x200D
        || (c >= 0x2070 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0x2FEF)
        || (c >= 0x3001 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFFD)
        || (c >= 0x10000 && c <= 0xEFFFF);
  }

  public static boolean isNCName(String text) {
    return isNCName(text.toCharArray(), 0, text.length(), true);
  }

  static boolean isNCName(char[] text, int start, int end, boolean modern) {
    return startsName(text, start, end, modern) && skipParts(text, start, end, modern) == end;
  }

  public static boolean isQName(char[] text, int start, int end, boolean modern) {
    int colon = skipParts(text, start, end, modern);
    return startsName(text, start, end, modern)
        && (colon == end || (text[colon] == ':' && isNCName(text, colon + 1, end, modern)));
  }

  static boolean isName(char[] text, int start, int end, boolean modern) {
    return isNmtoken(text, start, end, modern)
        && (text[start] == ':' || startsName(text, start, end, modern));
  }

  static boolean isNmtoken(char[] text, int start, int end, boolean modern) {
    int i = skipParts(text, start, end, modern);
    while (i < end && text[i] == ':') {
      i = skipParts(text, i + 1, end, modern);
    }
    return i == end && start < end;
  }

  /** Whether the text matches {@code [a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*}. */
  static boolean isLanguage(char[] text, int start, int end) {
    int subtag = start;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c == '-' && i > subtag) {
        subtag = i + 1;
      } else if (i - subtag == 8 || !(isLetter(c) || (subtag > start && Decimals.isDigit(c)))) {
        return false;
      }
    }
    return subtag < end;
  }

  static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  private static boolean startsName(char[] text, int start, int end, boolean modern) {
    return start < end && isStart(Character.codePointAt(text, start, end), modern);
  }

  private static int skipParts(char[] text, int i, int end, boolean modern) {
    for (; i < end; i++) {
      char c = text[i];
      if (!isPart(c, modern)) {
        if (!Character.isHighSurrogate(c) || !isPart(Character.codePointAt(text, i, end), modern)) {
          break;
        }
        i++;
      }
    }
    return i;
  }
}
