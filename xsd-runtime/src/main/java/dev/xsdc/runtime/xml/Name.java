package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.spi.value.XmlNames;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A name as a document writes it, in one namespace, with its symbol in the schema. */
public final class Name {
  /** The roles that a name can have on an attribute. */
  public static final int ORDINARY = 0;

  public static final int XSI_TYPE = 1;
  public static final int XSI_NIL = 2;
  public static final int XSI_LOCATION = 4;
  public static final int XML_BASE = 8;

  /** The guess that is never right. */
  public static final Name NONE = new Name();

  private static final int WORDS_IN_FIELDS = 3;

  /** The index in its {@link Names}. */
  public final int id;

  public final int symbol;
  public final int role;

  /** These three are interned. */
  public final String namespace;

  public final String localName;
  public final String written;

  /** What gives the namespace of an element, and of an attribute, that is written so. */
  public final Prefix elementPrefix;

  public final Prefix attributePrefix;

  /** The prefix that an attribute of this name declares, if any. */
  public final @Nullable Prefix declares;

  /** One bit of 64, the same for all that have this local name. */
  final long localBit;

  /** The number of bytes, and how many more they are than the {@code char}s. */
  public final int size;

  public final int surplus;

  private final byte[] utf8;
  private final long word0;
  private final long word1;
  private final long word2;
  private final long mask0;
  private final long mask1;
  private final long mask2;
  private final long @Nullable [] laterWords;

  /** The attributes that the last element of this name had, as far as they have been learned. */
  private Name @Nullable [] usualAttributes;

  /** The same spelling in the namespace that it was last looked for in. */
  @Nullable Name twin;

  Name(int id, int symbol, String namespace, String localName, String written, Namespaces scope) {
    this.id = id;
    this.symbol = symbol;
    this.namespace = namespace;
    this.localName = localName;
    this.written = written;
    role = role(namespace, localName);
    int colon = written.indexOf(':');
    elementPrefix = scope.prefix(written.substring(0, Math.max(colon, 0)));
    attributePrefix = colon > 0 ? elementPrefix : scope.noNamespace;
    boolean isBareDeclaration =
        colon < 0
            && namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
            && !written.equals("xmlns");
    String declared = isBareDeclaration ? written : declaredPrefix(written);
    declares = declared == null ? null : scope.prefix(declared);
    localBit = 1L << ((localName.hashCode() * 0x9E3779B9) >>> 26);

    byte[] bytes = written.getBytes(StandardCharsets.UTF_8);
    utf8 = bytes;
    size = bytes.length;
    surplus = size - written.length();
    // A name from the caller's parser may be one that the scanner must refuse: that never matches.
    boolean legal =
        XmlNames.isQName(written.toCharArray(), 0, written.length(), true)
            && written.substring(colon + 1).equals(localName);
    word0 = legal ? word(bytes, 0) : 1;
    word1 = word(bytes, 1);
    word2 = word(bytes, 2);
    mask0 = legal ? Words.mask(size) : 0;
    mask1 = Words.mask(size - Long.BYTES);
    mask2 = Words.mask(size - 2 * Long.BYTES);
    int later = (size + Long.BYTES - 1) / Long.BYTES - WORDS_IN_FIELDS;
    laterWords = later > 0 ? new long[later] : null;
    for (int i = 0; laterWords != null && i < later; i++) {
      laterWords[i] = word(bytes, WORDS_IN_FIELDS + i);
    }
  }

  private Name() {
    id = symbol = -1;
    role = size = surplus = 0;
    namespace = localName = written = "\0";
    elementPrefix = attributePrefix = new Prefix("", null);
    declares = null;
    localBit = word1 = word2 = mask0 = mask1 = mask2 = 0;
    word0 = 1;
    laterWords = null;
    utf8 = new byte[0];
  }

  private static long word(byte[] bytes, int index) {
    long word = 0;
    for (int i = Math.min(bytes.length, (index + 1) * Long.BYTES) - 1;
        i >= index * Long.BYTES;
        i--) {
      word = word << Byte.SIZE | (bytes[i] & 0xFF);
    }
    return word;
  }

  private static int role(String namespace, String localName) {
    if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      return switch (localName) {
        case "type" -> XSI_TYPE;
        case "nil" -> XSI_NIL;
        case "schemaLocation", "noNamespaceSchemaLocation" -> XSI_LOCATION;
        default -> ORDINARY;
      };
    }
    return namespace.equals(XMLConstants.XML_NS_URI) && localName.equals("base")
        ? XML_BASE
        : ORDINARY;
  }

  /** The prefix that an attribute of this name declares, or null if it is an ordinary one. */
  public static @Nullable String declaredPrefix(String written) {
    return written.equals("xmlns")
        ? ""
        : written.startsWith("xmlns:") ? written.substring("xmlns:".length()) : null;
  }

  /** Whether these are this name's very strings, as they are when a parser interns names. */
  @SuppressWarnings("ReferenceEquality")
  public boolean is(
      @Nullable String namespace, @Nullable String localName, @Nullable String written) {
    return this.written == written && this.namespace == namespace && this.localName == localName;
  }

  /** Whether the bytes at an index begin with those of this name. */
  public boolean isAt(byte[] bytes, int at) {
    if (Words.isCold()) {
      return startsAt(bytes, at);
    }
    long difference =
        ((Words.view(bytes, at) & mask0) ^ word0)
            | ((Words.view(bytes, at + Long.BYTES) & mask1) ^ word1)
            | ((Words.view(bytes, at + 2 * Long.BYTES) & mask2) ^ word2);
    return difference == 0 && (laterWords == null || restIsAt(laterWords, bytes, at));
  }

  private boolean startsAt(byte[] bytes, int at) {
    return mask0 != 0
        && size <= bytes.length - at
        && Arrays.equals(utf8, 0, size, bytes, at, at + size);
  }

  private boolean restIsAt(long[] words, byte[] bytes, int start) {
    for (int i = 0, offset = WORDS_IN_FIELDS * Long.BYTES;
        i < words.length;
        i++, offset += Long.BYTES) {
      if ((Words.view(bytes, start + offset) & Words.mask(size - offset)) != words[i]) {
        return false;
      }
    }
    return true;
  }

  /** A guess at an attribute of an element of this name; {@link #NONE} if there is none. */
  public Name usualAttribute(int index) {
    Name[] usual = usualAttributes;
    return usual != null && index < usual.length ? usual[index] : NONE;
  }

  public void learnAttribute(int index, Name attribute) {
    Name[] usual = usualAttributes == null ? new Name[0] : usualAttributes;
    if (index == usual.length && index < StartTag.USUAL_SIZE) {
      usual = usualAttributes = Arrays.copyOf(usual, index + 1);
    }
    if (index < usual.length) {
      usual[index] = attribute;
    }
  }

  /** Whether this is one of the four attributes that any element may have. */
  public boolean isXsi() {
    return (role & (XSI_TYPE | XSI_NIL | XSI_LOCATION)) != 0;
  }

  /** The name as a start tag, for messages. */
  public String tag() {
    return "<" + Faults.cut(written) + ">";
  }

  public QName toQName() {
    return new QName(namespace, localName);
  }
}
