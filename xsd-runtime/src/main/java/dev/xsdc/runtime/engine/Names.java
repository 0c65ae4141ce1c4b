package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.NameTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The names that one engine has met. Parsers intern names, so a look-up is mostly one comparison of
 * references; the dictionary outlives a document to keep it so.
 */
final class Names {
  private static final int INITIAL_SLOTS = 256;

  /** Longer runs go to {@link #all}, which stays quick when a document makes hashes collide. */
  private static final int PROBES = 8;

  /** The most names, and the longest one, that are worth keeping for the next document. */
  private static final int KEPT_NAMES = 4096;

  private static final int KEPT_LENGTH = 512;

  private final NameTable symbols;
  private Name[] slots = new Name[INITIAL_SLOTS];
  private Name[] byId = new Name[INITIAL_SLOTS / 4];
  private Map<String, Map<String, Name>> all = new HashMap<>();
  private int size;
  private boolean oversized;

  Names(NameTable symbols) {
    this.symbols = symbols;
  }

  Name get(int id) {
    return byId[id];
  }

  @SuppressWarnings("ReferenceEquality") // A short cut: search compares the text.
  Name of(String namespace, String localName, String written) {
    Name[] table = slots;
    Name name = table[hash(written) & (table.length - 1)];
    return name != null && name.written == written && name.namespace == namespace
        ? name
        : search(namespace, localName, written);
  }

  private static int hash(String written) {
    return (written.hashCode() * 0x9E3779B9) >>> 12;
  }

  private Name search(String namespace, String localName, String written) {
    int hash = hash(written);
    for (int probe = 0; probe < PROBES; probe++) {
      Name name = slots[(hash + probe) & (slots.length - 1)];
      if (name == null) {
        break;
      }
      if (name.written.equals(written) && name.namespace.equals(namespace)) {
        return name;
      }
    }
    return add(namespace, localName, written);
  }

  private Name add(String namespace, String localName, String written) {
    Map<String, Name> inNamespace = all.get(namespace);
    if (inNamespace == null) {
      inNamespace = new HashMap<>();
      all.put(namespace, inNamespace);
    }
    Name name = inNamespace.get(written);
    if (name == null) {
      name = new Name(size, symbols.numberOf(namespace, localName), namespace, localName, written);
      inNamespace.put(written, name);
      oversized |= size >= KEPT_NAMES || namespace.length() + written.length() > KEPT_LENGTH;
      if (size == byId.length) {
        grow();
      }
      byId[size++] = name;
      place(name);
    }
    return name;
  }

  private void grow() {
    byId = Arrays.copyOf(byId, size * 2);
    slots = new Name[slots.length * 2];
    for (int id = 0; id < size; id++) {
      place(byId[id]);
    }
  }

  private void place(Name name) {
    int hash = hash(name.written);
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = (hash + probe) & (slots.length - 1);
      if (slots[slot] == null) {
        slots[slot] = name;
        return;
      }
    }
  }

  void release() {
    if (oversized) {
      slots = new Name[INITIAL_SLOTS];
      byId = new Name[INITIAL_SLOTS / 4];
      all = new HashMap<>();
      size = 0;
      oversized = false;
    }
  }
}
