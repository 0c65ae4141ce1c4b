package dev.xsdc.runtime.xml;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The namespace bindings in scope. */
public final class Namespaces {
  private static final int USUAL_SIZE = 16;
  private static final int LONGEST_REMEMBERED = 512;

  /** Stands for the missing prefix of an attribute, which no declaration affects. */
  final Prefix noNamespace = new Prefix("", "");

  private final Map<String, Prefix> prefixes = new HashMap<>();
  private final Map<String, String> interned = new HashMap<>();
  private final Prefix defaultPrefix = new Prefix("", "");
  private long bytes;

  /** For each declaration in scope: its prefix and depth, and the binding that it hides. */
  private Prefix[] declared = new Prefix[USUAL_SIZE];

  private int[] depths = new int[USUAL_SIZE];
  private @Nullable String[] hidden = new String[USUAL_SIZE];
  private int[] hiddenDepths = new int[USUAL_SIZE];
  private int size;

  /** The depth of the innermost element that has a declaration; 0 for none. */
  private int deepest;

  private @Nullable Map<String, String> snapshot;
  private @Nullable NamespaceContext outer;

  Namespaces() {
    prefixes.put("", defaultPrefix);
    prefixes.put("xml", new Prefix("xml", XMLConstants.XML_NS_URI));
  }

  public Prefix prefix(String text) {
    Prefix prefix = prefixes.get(text);
    if (prefix == null) {
      prefix = new Prefix(text, null);
      prefixes.put(text, prefix);
      bytes += Names.bytesOf(text) / 2;
    }
    return prefix;
  }

  /** The one object for a namespace. */
  public String intern(String namespace) {
    String known = interned.get(namespace);
    if (known == null) {
      known = namespace.intern();
      interned.put(known, known);
      bytes += Names.bytesOf(known);
    }
    return known;
  }

  /** The same for the text of a declaration, which makes no string if it is as it was last time. */
  public String intern(Prefix prefix, char[] text, int from, int to) {
    char[] latest = prefix.latestChars;
    if (Arrays.equals(latest, 0, latest.length, text, from, to)) {
      return prefix.latest;
    }
    String namespace = intern(new String(text, from, to - from));
    if (to - from <= LONGEST_REMEMBERED) {
      prefix.latest = namespace;
      prefix.latestChars = Arrays.copyOfRange(text, from, to);
    }
    return namespace;
  }

  long bytes() {
    return bytes;
  }

  /** Gives the prefixes that are declared around the document, which is then a fragment. */
  public void setOuter(@Nullable NamespaceContext outer) {
    this.outer = outer;
  }

  /** The number of declarations in scope, hidden ones included. */
  public int size() {
    return size;
  }

  /** The prefix of a declaration in scope, counted from the outermost. */
  public Prefix declared(int index) {
    return declared[index];
  }

  /** The index of the first declaration of the element at a depth, which must be the innermost. */
  public int firstAt(int depth) {
    int index = size;
    while (index > 0 && depths[index - 1] >= depth) {
      index--;
    }
    return index;
  }

  public boolean isDeclaredAt(Prefix prefix, int depth) {
    return prefix.depth == depth;
  }

  /** Binds a prefix to an interned namespace, or unbinds it with "", for the element at a depth. */
  public void declare(Prefix prefix, String namespace, int depth) {
    if (size == declared.length) {
      declared = Arrays.copyOf(declared, size * 2);
      hidden = Arrays.copyOf(hidden, size * 2);
      hiddenDepths = Arrays.copyOf(hiddenDepths, size * 2);
      depths = Arrays.copyOf(depths, size * 2);
    }
    declared[size] = prefix;
    hidden[size] = prefix.namespace;
    hiddenDepths[size] = prefix.depth;
    depths[size++] = depth;
    prefix.namespace = namespace.isEmpty() && !prefix.text.isEmpty() ? null : namespace;
    prefix.depth = depth;
    deepest = depth;
    snapshot = null;
  }

  /** Whether the element at a depth, which must be the innermost, has declarations. */
  public boolean hasDeclarations(int depth) {
    return deepest >= depth;
  }

  /** Ends the declarations of the element at a depth. */
  public void close(int depth) {
    while (size > 0 && depths[size - 1] >= depth) {
      Prefix prefix = declared[--size];
      prefix.namespace = hidden[size];
      prefix.depth = hiddenDepths[size];
    }
    deepest = size == 0 ? 0 : depths[size - 1];
    snapshot = null;
  }

  /** What a prefix in a value stands for; null if it is not bound. */
  public @Nullable String namespace(String prefix) {
    Prefix known = prefixes.get(prefix);
    String bound = known == null ? null : known.namespace;
    if (bound == null && outer != null) {
      bound = outer.getNamespaceURI(prefix);
    }
    return bound == null || bound.isEmpty() ? null : bound;
  }

  /** How the document would write a name here; null if no prefix in scope allows it. */
  public @Nullable String spell(QName name, boolean attribute) {
    String namespace = name.getNamespaceURI();
    if (namespace.equals(attribute ? "" : defaultPrefix.namespace)) {
      return name.getLocalPart();
    }
    String least = namespace.equals(XMLConstants.XML_NS_URI) ? "xml" : null;
    for (int i = 0; i < size; i++) {
      String prefix = declared[i].text;
      if (namespace.equals(declared[i].namespace)
          && !prefix.isEmpty()
          && (least == null || prefix.compareTo(least) < 0)) {
        least = prefix;
      }
    }
    return least == null ? null : least + ":" + name.getLocalPart();
  }

  /** The same for a message, which falls back on <code>{namespace}name</code>. */
  public String show(QName name, boolean attribute) {
    String spelled = spell(name, attribute);
    return spelled != null ? spelled : name.toString();
  }

  /** The bindings by prefix; made anew only when they change. */
  public Map<String, String> inScope() {
    if (snapshot == null) {
      Map<String, String> bindings = new HashMap<>();
      for (int i = 0; i < size; i++) {
        String namespace = declared[i].namespace;
        if (namespace != null && !namespace.isEmpty()) {
          bindings.put(declared[i].text, namespace);
        }
      }
      snapshot = Collections.unmodifiableMap(bindings);
    }
    return snapshot;
  }

  void release() {
    close(0);
    outer = null;
    if (declared.length > USUAL_SIZE * USUAL_SIZE) {
      declared = new Prefix[USUAL_SIZE];
      hidden = new String[USUAL_SIZE];
      hiddenDepths = new int[USUAL_SIZE];
      depths = new int[USUAL_SIZE];
    }
  }
}
