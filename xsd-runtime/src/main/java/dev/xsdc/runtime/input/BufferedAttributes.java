package dev.xsdc.runtime.input;

import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Attributes without a DTD, whose values can be read in the parser's buffer. */
public interface BufferedAttributes extends Attributes {
  /**
   * The buffer that holds a value, from {@link #start} to {@link #end}; null if that is unknown.
   */
  char @Nullable [] locate(int index);

  int start();

  int end();

  default boolean has(int index) {
    return index >= 0 && index < getLength();
  }

  @Override
  default @Nullable String getType(int index) {
    return has(index) ? "CDATA" : null;
  }

  @Override
  default @Nullable String getType(String uri, String localName) {
    return getType(getIndex(uri, localName));
  }

  @Override
  default @Nullable String getType(String qualifiedName) {
    return getType(getIndex(qualifiedName));
  }

  @Override
  default @Nullable String getValue(String uri, String localName) {
    return getValue(getIndex(uri, localName));
  }

  @Override
  default @Nullable String getValue(String qualifiedName) {
    return getValue(getIndex(qualifiedName));
  }

  @Override
  default int getIndex(String uri, String localName) {
    int index = getLength() - 1;
    while (index >= 0 && !(localName.equals(getLocalName(index)) && uri.equals(getURI(index)))) {
      index--;
    }
    return index;
  }

  @Override
  default int getIndex(String qualifiedName) {
    int index = getLength() - 1;
    while (index >= 0 && !qualifiedName.equals(getQName(index))) {
      index--;
    }
    return index;
  }
}
