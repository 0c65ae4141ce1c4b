package dev.xsdc.runtime.adapter.jdk;

import dev.xsdc.runtime.xml.Names;
import java.util.HashSet;
import java.util.Set;

/** The different names that a parser has put in its symbol table, which never shrinks. */
final class SeenNames {

  private static final int SLOT_BITS = 11;

  /** Parsers intern their names, so most are found here by identity. */
  private final String[] recent = new String[1 << SLOT_BITS];

  private final Set<String> all = new HashSet<>();
  private long bytes;

  /** Returns whether the name is new. */
  @SuppressWarnings("ReferenceEquality")
  boolean add(String name) {
    int slot = (name.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    return recent[slot] != name && recent[slot ^ 1] != name && add(name, slot);
  }

  private boolean add(String name, int slot) {
    recent[slot ^ 1] = recent[slot];
    recent[slot] = name;
    if (!all.add(name)) {
      return false;
    }
    bytes += Names.bytesOf(name);
    return true;
  }

  /** An estimate of the memory that they take, here and in the parser. */
  long bytes() {
    return bytes;
  }
}
