package dev.xsdc.runtime.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * The elements that a fast parser has opened, and their namespace declarations: all that the JDK's
 * parser needs to know in order to take over in the middle of a document.
 */
final class OpenElements {
  private static final int INITIAL = 64;

  private String[] names = new String[INITIAL];

  /** For each depth, the number of declarations that the elements above it have made. */
  private int[] declarationsBefore = new int[INITIAL + 1];

  private final List<String> prefixes = new ArrayList<>();
  private final List<String> namespaces = new ArrayList<>();
  private int depth;
  boolean rootClosed;

  int declarationsInScope() {
    return prefixes.size();
  }

  /** Notes a declaration of the element that is opened next. */
  void declare(String prefix, String namespace) {
    prefixes.add(prefix);
    namespaces.add(namespace);
  }

  @SuppressWarnings("ReferenceEquality") // Saves a write barrier.
  void open(String qualifiedName) {
    if (depth == names.length) {
      names = Arrays.copyOf(names, 2 * depth);
      declarationsBefore = Arrays.copyOf(declarationsBefore, 2 * depth + 1);
    }
    if (names[depth] != qualifiedName) {
      names[depth] = qualifiedName;
    }
    declarationsBefore[++depth] = prefixes.size();
  }

  /** Closes the innermost element, and tells the handler which prefixes go out of scope. */
  void close(ContentHandler handler) throws SAXException {
    rootClosed = --depth == 0;
    for (int i = prefixes.size() - 1; i >= declarationsBefore[depth]; i--) {
      namespaces.remove(i);
      handler.endPrefixMapping(prefixes.remove(i));
    }
  }

  void clear() {
    if (names.length > INITIAL) {
      names = new String[INITIAL];
      declarationsBefore = new int[INITIAL + 1];
    }
    prefixes.clear();
    namespaces.clear();
    depth = 0;
    rootClosed = false;
  }

  /** Writes markup, on one line, that leaves a parser in the same state. */
  void writeTo(StringBuilder xml) {
    if (rootClosed) {
      xml.append("<root/>");
    }
    for (int level = 0; level < depth; level++) {
      xml.append('<').append(names[level]);
      for (int i = declarationsBefore[level]; i < declarationsBefore[level + 1]; i++) {
        String prefix = prefixes.get(i);
        String value =
            namespaces.get(i).replace("&", "&#38;").replace("<", "&#60;").replace("'", "&#39;");
        xml.append(prefix.isEmpty() ? " xmlns" : " xmlns:").append(prefix);
        xml.append("='").append(value).append('\'');
      }
      xml.append('>');
    }
  }
}
