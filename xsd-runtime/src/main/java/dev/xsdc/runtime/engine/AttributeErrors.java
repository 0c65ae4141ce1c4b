package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.StartTag;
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
  private final SchemaTables tables;
  private final DocumentContext document;
  private final OpenElements open;
  private final Reporter reporter;
  private final StartTag tag;

  AttributeErrors(
      SchemaTables tables, DocumentContext document, OpenElements open, Reporter reporter) {
    this.tables = tables;
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    tag = document.tag;
  }

  void reportUndeclared(int index, TypeDefinition type) {
    Name name = tag.name(index);
    PathNode place = open.here().attribute(tag.name(index));
    List<QName> absent = absentNames(type);
    QName meant = Phrases.meant(name.namespace, name.localName, absent);
    String message;
    if (meant != null && meant.getLocalPart().equals(name.localName)) {
      message = place.subject() + Phrases.wrongNamespace(name.namespace, meant.getNamespaceURI());
    } else {
      message = place.subject() + " is not allowed" + advice(name, type, absent, meant);
    }

    String code = type.complex ? "cvc-complex-type.3.2" : "cvc-type.3.1.1";
    reporter.report(
        new Problem(place, code, message, open.rule(open.top())).with("expected", absent));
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
        absent.add(tables.name(use.name));
      }
    }
    return absent;
  }

  private BitSet presentSymbols() {
    BitSet present = new BitSet();
    for (int i = 0; i < tag.size(); i++) {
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
    for (int i = 0; i < tag.size(); i++) {
      Name name = tag.name(i);
      Wildcard wildcard = type.attributeWildcard;
      if (!name.isXsi()
          && type.attributeUses().named(name.symbol) == null
          && (wildcard == null || !wildcard.allows(name.symbol, name.namespace))) {
        misspelt.add(Phrases.meant(name.namespace, name.localName, absent));
      }
    }
    BitSet present = presentSymbols();
    for (AttributeUse use : type.attributeUses().all) {
      QName name = tables.name(use.name);
      if (use.required && !present.get(use.name) && !misspelt.contains(name)) {
        String predicate = " is missing the attribute " + quoted(name) + document.unreadDtdNote();
        reporter.report(
            Problem.of(open.here(), "cvc-complex-type.4", predicate, use.rule)
                .with("expected", name.toString()));
      }
    }
  }

  void reportNoDeclaration(int index) {
    PathNode place = open.here().attribute(tag.name(index));
    report(
        place, "cvc-attribute.1", place.subject() + " must be declared in the schema, but is not");
  }

  void reportInconsistent(int index) {
    PathNode place = open.here().attribute(tag.name(index));
    String fault = " has a global declaration whose type conflicts with the one in the base type";
    report(place, "cvc-complex-type.5", place.subject() + fault);
  }

  void reportSecondId(int index) {
    PathNode place = open.here().attribute(tag.name(index));
    String fault = " is an ID, but XSD 1.0 allows only one ID attribute on an element";
    report(place, "cvc-complex-type.5", place.subject() + fault);
  }

  private void report(PathNode place, String code, String message) {
    reporter.report(new Problem(place, code, message, open.rule(open.top())));
  }

  private String quoted(QName name) {
    return "\"" + document.namespaces.show(name, true) + "\"";
  }
}
