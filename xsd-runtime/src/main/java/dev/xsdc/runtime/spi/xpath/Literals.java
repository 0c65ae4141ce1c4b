package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/**
 * Builds the constants of generated code, once. A list is one string, so it may have any length.
 */
public final class Literals {
  private Literals() {}

  public static AtomicValue atom(Builtin type, String text) {
    // Not a cast, which bounds the length of a numeral.
    return new AtomicValue(type, Objects.requireNonNull(Lexical.parse(type, text, true)));
  }

  public static AtomicValue name(String namespace, String localName, String prefix) {
    return Atoms.qName(new QName(namespace, localName, prefix));
  }

  public static List<AtomicValue> atoms(Builtin type, char separator, String texts) {
    List<AtomicValue> atoms = new ArrayList<>();
    for (String text : split(separator, texts)) {
      atoms.add(atom(type, text));
    }
    return List.copyOf(atoms);
  }

  /** A set that may be asked for null. */
  public static Set<String> strings(char separator, String texts) {
    return new HashSet<>(split(separator, texts));
  }

  private static List<String> split(char separator, String texts) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end; (end = texts.indexOf(separator, start)) >= 0; start = end + 1) {
      parts.add(texts.substring(start, end));
    }
    parts.add(texts.substring(start));
    return parts;
  }
}
