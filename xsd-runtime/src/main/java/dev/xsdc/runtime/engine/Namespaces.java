package dev.xsdc.runtime.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The namespace bindings in scope. */
final class Namespaces {
  private Map<String, String> bindings = new HashMap<>();

  /** For each open declaration, its prefix and the binding that it hides. */
  private final ArrayList<@Nullable String> undo = new ArrayList<>();

  private @Nullable Map<String, String> snapshot;
  private boolean large;

  /** The bindings around a fragment, if no event tells of them. */
  @Nullable NamespaceContext outer;

  void declare(String prefix, String namespace) {
    undo.add(prefix);
    undo.add(namespace.isEmpty() ? bindings.remove(prefix) : bindings.put(prefix, namespace));
    snapshot = null;
    large |= undo.size() > 256;
  }

  /**
   * Ends the latest declaration. Those of one element end together, so their order is no matter.
   */
  void undeclare() {
    if (undo.isEmpty()) {
      return;
    }
    String hidden = undo.remove(undo.size() - 1);
    String prefix = undo.remove(undo.size() - 1);
    if (hidden == null) {
      bindings.remove(prefix);
    } else {
      bindings.put(prefix, hidden);
    }
    snapshot = null;
  }

  @Nullable String namespace(String prefix) {
    String bound = prefix.equals("xml") ? XMLConstants.XML_NS_URI : bindings.get(prefix);
    if (bound != null || outer == null || prefix.isEmpty()) {
      return bound;
    }
    String around = outer.getNamespaceURI(prefix);
    return around == null || around.isEmpty() ? null : around;
  }

  /** How the document would write a name here; null if no prefix in scope allows it. */
  @Nullable String spell(QName name, boolean attribute) {
    String namespace = name.getNamespaceURI();
    if (namespace.equals(attribute ? "" : bindings.getOrDefault("", ""))) {
      return name.getLocalPart();
    }
    String least = namespace.equals(XMLConstants.XML_NS_URI) ? "xml" : null;
    for (Map.Entry<String, String> binding : bindings.entrySet()) {
      String prefix = binding.getKey();
      if (binding.getValue().equals(namespace)
          && !prefix.isEmpty()
          && (least == null || prefix.compareTo(least) < 0)) {
        least = prefix;
      }
    }
    return least == null ? null : least + ":" + name.getLocalPart();
  }

  /** The same for a message, which falls back on <code>{namespace}name</code>. */
  String show(QName name, boolean attribute) {
    String spelled = spell(name, attribute);
    return spelled != null ? spelled : name.toString();
  }

  Map<String, String> inScope() {
    if (snapshot == null) {
      snapshot = Collections.unmodifiableMap(new HashMap<>(bindings));
    }
    return snapshot;
  }

  void release() {
    bindings.clear();
    outer = null;
    undo.clear();
    snapshot = null;
    if (large) {
      bindings = new HashMap<>();
      undo.trimToSize();
      large = false;
    }
  }
}
