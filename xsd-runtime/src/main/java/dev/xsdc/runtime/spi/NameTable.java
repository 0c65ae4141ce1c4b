package dev.xsdc.runtime.spi;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Numbers for expanded names. The generator has already hashed them into buckets of text, so that a
 * start costs nothing for the names that a document does not use.
 */
public final class NameTable {
  /** The number of a name that is not in the table. */
  public static final int UNKNOWN = -1;

  private final String[] namespaces;
  private final String[] buckets;
  private volatile @Nullable Map<Integer, QName> byNumber;

  /**
   * Takes the tables.
   *
   * @param buckets each holds entries such as {@code " price=0,17"}: a local name, the index of its
   *     namespace, and its number
   */
  public NameTable(String[] namespaces, String... buckets) {
    this.namespaces = namespaces;
    this.buckets = buckets;
  }

  /** The bucket of a local name. */
  public static int bucket(String localName, int buckets) {
    return (localName.hashCode() & Integer.MAX_VALUE) % buckets;
  }

  public int numberOf(String namespace, String localName) {
    String bucket = buckets[bucket(localName, buckets.length)];
    String prefix = " " + localName + "=";
    for (int at = bucket.indexOf(prefix); at >= 0; at = bucket.indexOf(prefix, at + 1)) {
      int start = at + prefix.length();
      if (namespaces[numberAt(bucket, start)].equals(namespace)) {
        return numberAt(bucket, bucket.indexOf(',', start) + 1);
      }
    }
    return UNKNOWN;
  }

  private static int numberAt(String text, int start) {
    int number = 0;
    for (int i = start; i < text.length() && text.charAt(i) >= '0'; i++) {
      number = number * 10 + (text.charAt(i) - '0');
    }
    return number;
  }

  /** All names by their numbers, ascending. The first call unpacks the table. */
  public Map<Integer, QName> all() {
    Map<Integer, QName> names = byNumber;
    if (names == null) {
      names = new TreeMap<>();
      for (String bucket : buckets) {
        for (int at = bucket.indexOf(' '); at >= 0; at = bucket.indexOf(' ', at + 1)) {
          int equals = bucket.indexOf('=', at);
          names.put(
              numberAt(bucket, bucket.indexOf(',', equals) + 1),
              new QName(
                  namespaces[numberAt(bucket, equals + 1)], bucket.substring(at + 1, equals)));
        }
      }
      byNumber = names;
    }
    return names;
  }
}
