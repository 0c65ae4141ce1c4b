package dev.xsdc.runtime.xml;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * The attributes of the start tag at hand, without namespace declarations. A value is a range of
 * the scanner's characters where it can be, and otherwise a string.
 */
public final class StartTag {
  static final int USUAL_SIZE = 32;

  /** In place of a start: the value is in {@link #strings}, or in the caller's own list. */
  private static final int STRING = -1;

  private static final int GIVEN = -2;

  /** The fields of an attribute. */
  private static final int NAME = 0;

  private static final int SYMBOL = 1;
  private static final int START = 2;
  private static final int END = 3;
  private static final int FIELDS = 4;

  private final Names names;
  private int[] attributes = new int[USUAL_SIZE * FIELDS];
  private @Nullable String[] strings = new String[USUAL_SIZE];
  private boolean hasStrings;
  private char[] chars = new char[0];
  private @Nullable Attributes given;
  private int size;
  private int roles;
  private int sizeLimit;

  /** How many attributes both the limit and the arrays allow. */
  private int room;

  private int lengthLimit;

  /** The bits of the local names so far, and those that came twice. */
  private long localBits;

  private long repeatedBits;

  StartTag(Names names) {
    this.names = names;
  }

  void begin(ValidationOptions options) {
    sizeLimit = options.limit(Limit.ATTRIBUTES);
    lengthLimit = options.limit(Limit.VALUE_LENGTH);
    room = Math.min(sizeLimit, strings.length);
  }

  /** Begins a tag without attributes. */
  public void clear() {
    size = 0;
    roles = Name.ORDINARY;
  }

  /** Begins a tag whose values are ranges of these characters. */
  @SuppressWarnings("ReferenceEquality") // Saves a write barrier.
  public void clear(char[] text) {
    clear();
    localBits = repeatedBits = 0;
    if (chars != text) {
      chars = text;
    }
  }

  /** Begins a tag whose values stay in a SAX parser's list until they are asked for. */
  @SuppressWarnings("ReferenceEquality") // Parsers reuse one object, which saves a write barrier.
  public void clear(Attributes list) {
    clear();
    if (given != list) {
      given = list;
    }
  }

  public void add(Name name, int from, int to) {
    int index = size;
    if (index >= room) {
      makeRoom();
    }
    if (from >= 0 && to - from > lengthLimit) {
      throw Limit.VALUE_LENGTH.exceeded(lengthLimit);
    }
    int[] fields = attributes;
    fields[index * FIELDS + END] = to;
    fields[index * FIELDS + START] = from;
    fields[index * FIELDS + SYMBOL] = name.symbol;
    fields[index * FIELDS + NAME] = name.id;
    roles |= name.role;
    repeatedBits |= localBits & name.localBit;
    localBits |= name.localBit;
    size = index + 1;
  }

  public void add(Name name, String value) {
    add(name, STRING, 0);
    setValue(size - 1, value);
  }

  /** Adds the attribute that has this index in the SAX parser's list. */
  public void addGiven(Name name, int index) {
    add(name, GIVEN, index);
  }

  public void setValue(int index, String value) {
    attributes[index * FIELDS + START] = STRING;
    strings[index] = value;
    hasStrings = true;
  }

  public void setName(int index, Name name) {
    attributes[index * FIELDS + NAME] = name.id;
    attributes[index * FIELDS + SYMBOL] = name.symbol;
  }

  /** Must follow calls of {@link #setName}. */
  public void recountRoles() {
    roles = Name.ORDINARY;
    for (int i = 0; i < size; i++) {
      roles |= name(i).role;
    }
  }

  private void makeRoom() {
    if (size >= sizeLimit) {
      throw Limit.ATTRIBUTES.exceeded(sizeLimit);
    }
    resize(2 * size);
  }

  private void resize(int capacity) {
    attributes = Arrays.copyOf(attributes, capacity * FIELDS);
    strings = Arrays.copyOf(strings, capacity);
    room = Math.min(sizeLimit, capacity);
  }

  public int size() {
    return size;
  }

  /** The roles of all the names together. */
  public int roles() {
    return roles;
  }

  public Name name(int index) {
    return names.get(attributes[index * FIELDS + NAME]);
  }

  public int symbol(int index) {
    return attributes[index * FIELDS + SYMBOL];
  }

  public char[] chars() {
    return chars;
  }

  /** Where the value starts in {@link #chars}; negative if only {@link #value} has it. */
  public int start(int index) {
    return attributes[index * FIELDS + START];
  }

  public int end(int index) {
    return attributes[index * FIELDS + END];
  }

  public String value(int index) {
    int start = attributes[index * FIELDS + START];
    if (start >= 0) {
      return new String(chars, start, attributes[index * FIELDS + END] - start);
    }
    String value =
        start == STRING
            ? requireNonNull(strings[index])
            : requireNonNull(given).getValue(attributes[index * FIELDS + END]);
    if (value.length() > lengthLimit) {
      throw Limit.VALUE_LENGTH.exceeded(lengthLimit);
    }
    return value;
  }

  /** The index of the attribute with a role, or -1. */
  public int indexOfRole(int role) {
    for (int i = 0; i < size && (roles & role) != 0; i++) {
      if (name(i).role == role) {
        return i;
      }
    }
    return -1;
  }

  public int indexOfSymbol(int symbol) {
    for (int i = 0; i < size; i++) {
      if (attributes[i * FIELDS + SYMBOL] == symbol) {
        return i;
      }
    }
    return -1;
  }

  /** An attribute that has the namespace and the local name of an earlier one, if there is one. */
  public @Nullable Name repeated() {
    return repeatedBits == 0 ? null : findRepeated();
  }

  @SuppressWarnings("ReferenceEquality") // Names are interned.
  private @Nullable Name findRepeated() {
    Set<String> seen = size > USUAL_SIZE ? new HashSet<>() : null;
    for (int i = 0; i < size; i++) {
      Name name = name(i);
      if ((name.localBit & repeatedBits) == 0 || (seen != null && seen.add(name.localName))) {
        continue;
      }
      for (int earlier = 0; earlier < i; earlier++) {
        if (name(earlier).localName == name.localName
            && name(earlier).namespace == name.namespace) {
          return name;
        }
      }
    }
    return null;
  }

  void release() {
    size = 0;
    given = null;
    if (chars.length > Short.MAX_VALUE) {
      chars = new char[0];
    }
    if (strings.length > USUAL_SIZE) {
      resize(USUAL_SIZE);
    }
    if (hasStrings) {
      Arrays.fill(strings, null);
      hasStrings = false;
    }
  }
}
