package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.BinaryValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.xpath.Context;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds by equality the positions of the items that have a key. A key of any type is hashed in a
 * form that all values equal to it share. Each such form is comparable, so colliding hashes cost a
 * logarithm.
 */
final class ValueIndex {
  /** Ascending positions: a part of an array. */
  static final class Hits {
    private static final Hits NONE = new Hits(new int[0], 0, 0);

    private int[] positions;
    private final int start;
    private int end;

    private Hits(int[] positions, int start, int end) {
      this.positions = positions;
      this.start = start;
      this.end = end;
    }

    int size() {
      return end - start;
    }

    int get(int index) {
      return positions[start + Objects.checkIndex(index, size())];
    }

    private void add(int position) {
      if (end > 0 && positions[end - 1] == position) {
        return;
      }
      if (end == positions.length) {
        positions = Arrays.copyOf(positions, 2 * end + 1);
      }
      positions[end++] = position;
    }

    /** Those from {@code from} to just before {@code to}. */
    Hits within(int from, int to) {
      return new Hits(positions, firstAtLeast(from), firstAtLeast(to));
    }

    private int firstAtLeast(int position) {
      int index = Arrays.binarySearch(positions, start, end, position);
      return index < 0 ? -index - 1 : index;
    }

    static Hits union(List<Hits> parts) {
      if (parts.size() == 1) {
        return parts.get(0);
      }
      Set<Integer> all = new TreeSet<>();
      for (Hits part : parts) {
        for (int i = 0; i < part.size(); i++) {
          all.add(part.get(i));
        }
      }
      Hits union = new Hits(new int[all.size()], 0, 0);
      for (int position : all) {
        union.add(position);
      }
      return union;
    }
  }

  private final Context context;
  private final List<AtomicValue> keys = new ArrayList<>();

  /** For each key, the position of its item. */
  private int[] owners = new int[16];

  private final Set<Builtin> keyTypes = EnumSet.noneOf(Builtin.class);

  /** By the type in which values are compared; empty if a key cannot be cast to it. */
  private final Map<Builtin, Map<Object, Hits>> tables = new EnumMap<>(Builtin.class);

  int items;
  boolean hasItemWithoutKey;
  boolean hasItemWithSeveralKeys;

  ValueIndex(Context context) {
    this.context = context;
  }

  /** Files the next item. */
  void addItem(List<AtomicValue> itemKeys) {
    for (int i = 0; i < itemKeys.size(); i++) {
      if (keys.size() == owners.length) {
        owners = Arrays.copyOf(owners, 2 * owners.length);
      }
      AtomicValue key = itemKeys.get(i);
      owners[keys.size()] = items;
      keys.add(key);
      keyTypes.add(key.type());
    }
    context.hold(keys.size() * ItemTable.ENTRY_BYTES);
    hasItemWithoutKey |= itemKeys.isEmpty();
    hasItemWithSeveralKeys |= itemKeys.size() > 1;
    items++;
  }

  /**
   * At least the items that have a key equal to a value. Null if only a search can tell, as when
   * the comparison would raise an error.
   *
   * @param general whether an untyped value takes the type of the other; else it is a string
   */
  @Nullable Hits find(AtomicValue sought, boolean general) {
    if (keys.isEmpty()) {
      return Hits.NONE;
    }
    try {
      AtomicValue value = general ? Comparison.adapt(sought, keys.get(0)) : sought;
      Builtin type = commonType(value, general);
      boolean isAdaptedAlike =
          !Atoms.isUntyped(sought) || type != Builtin.DURATION || keyTypes.size() == 1;
      Map<Object, Hits> table = type == null || !isAdaptedAlike ? Map.of() : table(type);
      return type == null || table.isEmpty()
          ? null
          : table.getOrDefault(hashed(value, type), Hits.NONE);
    } catch (XPathException castFailed) {
      return null;
    }
  }

  /** A type in which a value is the same as each key that it equals; null if there is none. */
  private @Nullable Builtin commonType(AtomicValue value, boolean general) {
    Builtin family = AtomOrder.family(value);
    if (family != Builtin.STRING && keyTypes.contains(Builtin.UNTYPED_ATOMIC)) {
      boolean areCast = general && keyTypes.size() == 1;
      return !areCast || value.type() == Builtin.FLOAT
          ? null
          : family == Builtin.DURATION ? value.type() : family;
    }
    Set<Builtin> primitives = EnumSet.of(value.type().primitive());
    for (Builtin type : keyTypes) {
      if (AtomOrder.family(type) != family) {
        return null;
      }
      primitives.add(type.primitive());
    }
    if (family != Builtin.DOUBLE || primitives.size() == 1) {
      return family == Builtin.DOUBLE ? value.type().primitive() : family;
    }
    // A decimal can equal both a float and a double that differ from each other.
    return primitives.size() > 2
        ? null
        : primitives.contains(Builtin.DOUBLE) ? Builtin.DOUBLE : Builtin.FLOAT;
  }

  private Map<Object, Hits> table(Builtin type) {
    Map<Object, Hits> known = tables.get(type);
    if (known != null) {
      return known;
    }
    tables.put(type, Map.of());
    Map<Object, Hits> table = new HashMap<>(2 * keys.size());
    for (int i = 0; i < keys.size(); i++) {
      Object key = hashed(keys.get(i), type);
      Hits hits = table.get(key);
      if (hits == null) {
        hits = new Hits(new int[1], 0, 0);
        table.put(key, hits);
      }
      hits.add(owners[i]);
    }
    tables.put(type, table);
    return table;
  }

  private static Object hashed(AtomicValue atom, Builtin type) {
    boolean needsCast = Atoms.isUntyped(atom) && type != Builtin.STRING;
    Object value = (needsCast ? Casts.convert(atom, type) : atom).value();
    if (value instanceof BigDecimal number && type == Builtin.DECIMAL) {
      return number.stripTrailingZeros();
    } else if (value instanceof Number number) {
      // Adding zero makes a negative zero positive.
      return (type == Builtin.FLOAT ? number.floatValue() : number.doubleValue()) + 0.0;
    } else if (value instanceof DateTimeValue moment) {
      return moment.instant(0).stripTrailingZeros();
    } else if (value instanceof DurationValue duration) {
      return duration.months() + " " + duration.seconds().stripTrailingZeros();
    } else if (value instanceof BinaryValue binary) {
      return new String(binary.bytes(), StandardCharsets.ISO_8859_1);
    }
    // A string, a boolean, or a QName, which prints without its prefix.
    return value.toString();
  }
}
