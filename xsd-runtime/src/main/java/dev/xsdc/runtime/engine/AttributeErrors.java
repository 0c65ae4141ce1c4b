package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.Wildcard;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The messages for attributes that are missing, or are there and should not be. */
final class AttributeErrors {
  private final Run run;
  private final StartTag tag;

  AttributeErrors(Run run, StartTag tag) {
    this.run = run;
    this.tag = tag;
  }

  void reportUndeclared(int index, TypeDefinition type) {
    Name name = tag.name(index);
    PathNode place = tag.place(index);
    List<QName> absent = absentNames(type);
    QName meant = Phrases.meant(name.namespace, name.localName, absent);
    String message;
    if (meant != null && meant.getLocalPart().equals(name.localName)) {
      message = place.subject() + Phrases.wrongNamespace(name.namespace, meant.getNamespaceURI());
    } else {
      message = place.subject() + " is not allowed" + advice(name, type, absent, meant);
    }
    run.excuse(tag.value(index));
    report(place, type.complex ? "cvc-complex-type.3.2" : "cvc-type.3.1.1", message);
  }

  private String advice(Name name, TypeDefinition type, List<QName> absent, @Nullable QName meant) {
    if (meant != null) {
      return ". Did you mean " + quoted(meant) + "?";
    }
    if (name.namespace.contains("XMLSchema")
        && !name.namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      return "; the namespace of xsi: is " + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    }
    List<String> allowed = new ArrayList<>();
    for (QName candidate : absent) {
      allowed.add(quoted(candidate));
    }
    if (type.attributeWildcard != null) {
      allowed.add(Phrases.any(type.attributeWildcard, "attribute"));
    }
    if (allowed.isEmpty()) {
      return "; the element takes no "
          + (type.attributeUses().all.isEmpty() ? "" : "other ")
          + "attributes";
    }
    return "; expected " + Phrases.list(allowed, "or");
  }

  private List<QName> absentNames(TypeDefinition type) {
    BitSet present = presentSymbols();
    List<QName> absent = new ArrayList<>();
    for (AttributeUse use : type.attributeUses().all) {
      if (!present.get(use.name)) {
        absent.add(run.tables.name(use.name));
      }
    }
    return absent;
  }

  private BitSet presentSymbols() {
    BitSet present = new BitSet();
    for (int i = 0; i < tag.size; i++) {
      if (tag.name(i).symbol >= 0) {
        present.set(tag.name(i).symbol);
      }
    }
    return present;
  }

  /** Reports each missing attribute, unless it has been reported as misspelt. */
  void reportMissing(TypeDefinition type) {
    List<QName> absent = absentNames(type);
    Set<QName> misspelt = new HashSet<>();
    for (int i = 0; i < tag.size; i++) {
      Name name = tag.name(i);
      Wildcard wildcard = type.attributeWildcard;
      if (name.role == Name.ORDINARY
          && type.attributeUses().named(name.symbol) == null
          && (wildcard == null || !wildcard.allows(name.symbol, name.namespace))) {
        misspelt.add(Phrases.meant(name.namespace, name.localName, absent));
      }
    }
    BitSet present = presentSymbols();
    for (AttributeUse use : type.attributeUses().all) {
      QName name = run.tables.name(use.name);
      if (use.required && !present.get(use.name) && !misspelt.contains(name)) {
        String message = run.open.here().subject() + " is missing the attribute " + quoted(name);
        run.reporter.report("cvc-complex-type.4", message, use.rule);
      }
    }
  }

  void reportNoDeclaration(int index) {
    PathNode place = tag.place(index);
    report(
        place, "cvc-attribute.1", place.subject() + " must be declared in the schema, but is not");
  }

  void reportInconsistent(int index) {
    PathNode place = tag.place(index);
    String fault = " has a global declaration whose type conflicts with the one in the base type";
    report(place, "cvc-complex-type.5", place.subject() + fault);
  }

  void reportSecondId(int index) {
    PathNode place = tag.place(index);
    String fault = " is an ID, but XSD 1.0 allows only one ID attribute on an element";
    report(place, "cvc-complex-type.5", place.subject() + fault);
  }

  private void report(PathNode place, String code, String message) {
    run.reporter.report(place, code, message, run.rule(run.open.top()));
  }

  private String quoted(QName name) {
    return "\"" + run.namespaces.show(name, true) + "\"";
  }
}
