package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.spi.NameTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one thread has met. The dictionary outlives a document, so that guesses do. */
public final class Names {
  private static final int INITIAL_SLOTS = 256;
  private static final int BYTES_PER_NAME = 200;
  private static final int BYTES_PER_CHARACTER = 4;
  private static final int MOST_BYTES_KEPT = 2_500_000;

  /** Longer runs go to {@link #all}, which stays quick when a document makes hashes collide. */
  private static final int PROBES = 8;

  private final @Nullable NameTable symbols;
  private final Namespaces namespaces;
  private final Map<String, Map<String, Name>> all = new HashMap<>();
  private @Nullable Name[] slots = new Name[INITIAL_SLOTS];
  private Name[] byId = new Name[INITIAL_SLOTS / 4];
  private int size;
  private long bytes;
  private long bytesBefore;
  private int memoryLimit = Integer.MAX_VALUE;

  Names(@Nullable NameTable symbols, Namespaces namespaces) {
    this.symbols = symbols;
    this.namespaces = namespaces;
  }

  /** The most characters in one name, which gets only a share of the memory for names. */
  public static int longestName(ValidationOptions options) {
    return 1 + options.limit(Limit.NAME_MEMORY) / 40;
  }

  /** An estimate of the memory that a name takes. */
  public static long bytesOf(String name) {
    return BYTES_PER_NAME + (long) BYTES_PER_CHARACTER * name.length();
  }

  /**
   * Whether so many bytes of names from earlier documents are too few to matter under the limit.
   */
  public static boolean isWorthKeeping(long bytes, ValidationOptions options) {
    return bytes <= Math.min(MOST_BYTES_KEPT, options.limit(Limit.NAME_MEMORY) / 20);
  }

  /** An estimate of the memory that all the names, prefixes and namespaces take. */
  public long bytes() {
    return bytes + namespaces.bytes();
  }

  void begin(ValidationOptions options) {
    bytesBefore = bytes();
    memoryLimit = options.limit(Limit.NAME_MEMORY);
  }

  /** Counts a name that the DTD declares. */
  public void count(String name) {
    bytes += bytesOf(name);
    checkMemory();
  }

  /** Refuses a document that has brought too many names. Only a parser of ours calls this. */
  public void checkMemory() {
    if (bytes() - bytesBefore > memoryLimit) {
      throw Limit.NAME_MEMORY.exceeded(memoryLimit);
    }
  }

  public Name get(int id) {
    return byId[id];
  }

  /** The same spelling in another namespace. */
  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  public Name inNamespace(Name name, String namespace) {
    Name twin = name.twin;
    if (twin == null || twin.namespace != namespace) {
      twin = of(namespace, name.localName, name.written);
      name.twin = twin;
      checkMemory();
    }
    return twin;
  }

  /** Most parsers intern names as we do, so this is mostly a comparison of references. */
  public Name of(String namespace, String localName, String written) {
    @Nullable Name[] table = slots;
    Name name = table[hash(written) & (table.length - 1)];
    return name != null && name.is(namespace, localName, written)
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
      if (name.written.equals(written)
          && name.namespace.equals(namespace)
          && name.localName.equals(localName)) {
        return name;
      }
    }
    return add(namespace, localName, written);
  }

  private Name add(String namespace, String localName, String written) {
    Map<String, Name> inNamespace = all.get(namespace);
    if (inNamespace == null) {
      inNamespace = new HashMap<>();
      all.put(namespaces.intern(namespace), inNamespace);
    }
    // A filter may have changed one of the two and not the other.
    boolean consistent = written.substring(written.indexOf(':') + 1).equals(localName);
    String key = consistent ? written : written + " " + localName;
    Name name = inNamespace.get(key);
    if (name == null) {
      int symbol = symbols == null ? NameTable.UNKNOWN : symbols.numberOf(namespace, localName);
      name =
          new Name(
              size,
              symbol,
              namespaces.intern(namespace),
              localName.intern(),
              written.intern(),
              namespaces);
      inNamespace.put(consistent ? name.written : key, name);
      bytes += bytesOf(written);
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
}
