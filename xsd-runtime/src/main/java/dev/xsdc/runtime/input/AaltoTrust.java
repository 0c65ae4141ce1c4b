package dev.xsdc.runtime.input;

import com.fasterxml.aalto.in.PName;
import com.fasterxml.aalto.in.XmlScanner;
import com.fasterxml.aalto.util.XmlChars;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether what Aalto has read can be believed, and whether it will stay fast. Aalto lets some
 * ill-formed XML through, holds each token whole, and keeps prefixes in a list.
 */
final class AaltoTrust {
  private static final int MOST_PREFIXES = 500;

  private final SeenNames names = new SeenNames();
  private final SeenNames prefixes = new SeenNames();
  private final SeenNames namespaces = new SeenNames();
  private int prefixCount;
  private boolean sawDoubtfulName;

  final Allowance allowance = new Allowance();

  /** Whether this, and the symbol table that it mirrors, can serve another document. */
  boolean isWorthKeeping() {
    return !sawDoubtfulName
        && prefixCount < MOST_PREFIXES / 2
        && nameBytes() <= allowance.nameBytes / 2;
  }

  /** Whether a token that is still being read may go on. */
  boolean mayContinue(XmlScanner scanner, long tokenBytes) {
    return tokenBytes <= allowance.tokenBytes
        && scanner.getAttrCollector().getCount() <= allowance.attributes
        && scanner.getNsCount() <= allowance.attributes;
  }

  boolean trustsStartTag(XmlScanner scanner, int declarationsInScope) {
    int attributes = scanner.getAttrCount();
    int declarations = scanner.getNsCount();
    if (!trustsName(scanner.getName())
        || attributes + declarations + declarationsInScope > allowance.attributes) {
      return false;
    }
    for (int i = 0; i < attributes; i++) {
      if (!trustsName(scanner.getAttrCollector().getName(i))) {
        return false;
      }
    }
    for (int i = 0; i < declarations; i++) {
      if (!trustsDeclaration(scanner.getNamespacePrefix(i), scanner.getNamespaceURI(i))) {
        return false;
      }
    }
    return true;
  }

  boolean trustsInstruction(PName target, String data) {
    return trustsName(target) && isPlainText(data.replace('\n', ' ').replace('\t', ' '));
  }

  private boolean trustsName(PName name) {
    if (!names.add(name.getPrefixedName())) {
      return true;
    }
    String prefix = name.getPrefix();
    return note(isPlainName(name.getLocalName()) && (prefix == null || isPlainName(prefix)));
  }

  /** Aalto neither checks nor normalizes the characters of a namespace. */
  private boolean trustsDeclaration(@Nullable String prefix, String namespace) {
    if (prefix != null && namespace.isEmpty()) {
      return false;
    }
    if (prefix != null && prefixes.add(prefix)) {
      if (!note(isPlainName(prefix) && ++prefixCount <= MOST_PREFIXES)) {
        return false;
      }
    }
    return !namespaces.add(namespace) || note(isPlainText(namespace));
  }

  private boolean note(boolean plain) {
    sawDoubtfulName |= !plain;
    return plain && nameBytes() <= allowance.nameBytes;
  }

  private long nameBytes() {
    return names.bytes() + prefixes.bytes() + namespaces.bytes();
  }

  /** Aalto has checked the characters, but not that each part of a name starts as it must. */
  private static boolean isPlainName(String name) {
    return !name.isEmpty() && XmlChars.is10NameStartChar(name.charAt(0)) && !name.equals("xmlns");
  }

  private static boolean isPlainText(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) >= 0xFFFE) {
        return false;
      }
    }
    return true;
  }
}
