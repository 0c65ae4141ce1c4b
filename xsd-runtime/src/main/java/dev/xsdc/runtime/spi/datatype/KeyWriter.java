package dev.xsdc.runtime.spi.datatype;

/** Takes the key of a value in pieces, so that no string is made for it. */
public interface KeyWriter {
  KeyWriter append(String text);

  KeyWriter append(char[] text, int from, int to);
}
