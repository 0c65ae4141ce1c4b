package dev.xsdc.runtime.input;

import dev.xsdc.runtime.spi.value.XmlNames;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The names that {@link PlainReader} has met, found straight from their bytes. Each is checked
 * once, and the table outlives a document.
 */
final class PlainNames {
  private static final long ONES = 0x0101010101010101L;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** A longer run means that the document has made hashes collide. */
  private static final int MOST_PROBES = 32;

  private final Map<String, PlainName.Prefix> prefixes = new HashMap<>();
  private final Map<String, String> namespaces = new HashMap<>();
  private @Nullable PlainName[] slots = new PlainName[512];
  private int[] hashes = new int[slots.length];
  private int count;

  final PlainName.Prefix noPrefix = prefix("");
  final Allowance allowance = new Allowance();

  /** An estimate of the memory that the table holds. */
  long bytes;

  /** Where the latest scan ended, if it found no name. */
  int failedAt;

  /** How many tags have had attributes. */
  long tags;

  PlainNames() {
    noPrefix.namespace = "";
    prefix(XMLConstants.XML_NS_PREFIX).namespace = XMLConstants.XML_NS_URI;
  }

  /** The name at an index; null if there is none, it meets the limit, or the table is full. */
  @Nullable PlainName scan(PlainText text, int start) {
    long mixed = 0;
    int end = start;
    long word = text.word(end);
    long ends = ends(word);
    while (ends == 0 && end < text.limit) {
      mixed = (mixed ^ word) * MIXER;
      end += Long.BYTES;
      word = text.word(end);
      ends = ends(word);
    }
    int size = end + (Long.numberOfTrailingZeros(ends) >>> 3) - start;
    if (size < text.limit - start) {
      long rest = word & (((ends & -ends) >>> 7) - 1);
      int hash = (int) (((mixed ^ (mixed >>> 32) ^ rest) * MIXER) >>> 40);
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        PlainName name = slots[(hash + probe) & (slots.length - 1)];
        if (name == null) {
          return add(text, start, size, hash);
        } else if (name.size == size && name.isAt(text, start)) {
          return name;
        }
      }
    }
    failedAt = start + size;
    return null;
  }

  /** The lowest bit set is the top one of the first space, control, or one of {@code /<=>?}. */
  private static long ends(long word) {
    long slash = (word ^ ('/' * ONES)) - ONES;
    long angle = ((word | (3 * ONES)) ^ ('?' * ONES)) - ONES;
    return ((word - '!' * ONES) | slash | angle) & ~word & (ONES << 7);
  }

  private @Nullable PlainName add(PlainText text, int start, int size, int hash) {
    // Wrong bytes become U+FFFD, which no name has.
    String written = new String(text.bytes, start, size, StandardCharsets.UTF_8);
    if (!XmlNames.isQName(written.toCharArray(), 0, written.length(), false) || !hold(written)) {
      failedAt = start;
      return null;
    }
    int colon = written.indexOf(':');
    PlainName.Prefix declares =
        written.equals("xmlns")
            ? noPrefix
            : written.startsWith("xmlns:") ? prefix(written.substring(colon + 1)) : null;
    PlainName.Prefix prefix = colon < 0 ? noPrefix : prefix(written.substring(0, colon));
    PlainName name = new PlainName(text, start, size, written, prefix, declares);
    if (++count > slots.length / 4) {
      grow();
    }
    place(name, hash);
    return name;
  }

  private void grow() {
    @Nullable PlainName[] oldSlots = slots;
    int[] oldHashes = hashes;
    slots = new PlainName[2 * oldSlots.length];
    hashes = new int[slots.length];
    for (int slot = 0; slot < oldSlots.length; slot++) {
      PlainName name = oldSlots[slot];
      if (name != null) {
        place(name, oldHashes[slot]);
      }
    }
  }

  private void place(PlainName name, int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != null) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = name;
    hashes[slot] = hash;
  }

  private PlainName.Prefix prefix(String text) {
    PlainName.Prefix prefix = prefixes.get(text);
    if (prefix == null) {
      prefix = new PlainName.Prefix(text, null);
      prefixes.put(text, prefix);
    }
    return prefix;
  }

  /** The one copy of a namespace name; null if the table is full. */
  @Nullable String namespace(String text) {
    String known = namespaces.get(text);
    if (known == null && hold(text)) {
      known = text.intern();
      namespaces.put(known, known);
    }
    return known;
  }

  private boolean hold(String name) {
    bytes += SeenNames.bytesOf(name);
    return bytes <= allowance.nameBytes;
  }
}
