package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.engine.recovery.ContentPhrases;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.wording.Suggestions;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.StartTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The messages for an element that has no usable declaration or type. */
final class GovernanceErrors {
  /** Looking for derived types loads them, so it is not done in a schema with more types. */
  private static final int SEARCHED_TYPES = 5_000;

  private final SchemaTables tables;
  private final DocumentContext document;
  private final OpenElements open;
  private final Reporter reporter;
  private final Values values;
  private final ContentPhrases phrases;
  private final StartTag tag;

  GovernanceErrors(
      SchemaTables tables,
      DocumentContext document,
      OpenElements open,
      Reporter reporter,
      Values values) {
    this.tables = tables;
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    tag = document.tag;
    this.values = values;
    phrases = new ContentPhrases(tables, document.namespaces);
  }

  private String subject() {
    return open.here().subject();
  }

  void reportUndeclared(Name name, SchemaHints hints) {
    boolean root = open.depth() == 1;
    List<QName> globals = new ArrayList<>();
    for (int symbol = 0; symbol < tables.globalElements(); symbol++) {
      globals.add(tables.name(symbol));
    }
    Rule rule = root ? Rule.NONE : open.rule(open.parent());
    String fault =
        root ? " is not declared in the schema" : " must be declared in the schema, but is not";
    String hint = hints.locationOf(name.namespace);
    for (QName global : globals) {
      hint = global.getNamespaceURI().equals(name.namespace) ? null : hint;
    }
    String message = phrases.unknown(name, fault, globals, root && globals.size() < 10);
    String note =
        hint == null
            ? (root ? document.unreadDtdNote() : "")
            : ". The document's hint "
                + Suggestions.quote(hint, Suggestions.LONGEST_COMPARED)
                + " is ignored: add that file to the schemas";
    // A question has ended the sentence already.
    message += message.endsWith("?") && !note.isEmpty() ? note.substring(1) : note;
    reporter.report(
        new Problem(open.here(), "cvc-elt.1", message, rule)
            .with("expected", root ? globals : List.of()));
  }

  private void report(String code, String message, Rule rule) {
    reporter.report(new Problem(open.here(), code, message, rule));
  }

  private void reportTypeName(int index, String code, String message, Rule rule) {
    PathNode place = open.here().attribute(tag.name(index));
    reporter.report(new Problem(place, code, message, rule).with("value", tag.value(index)));
  }

  void reportAbstractElement(Frame parent, ElementDeclaration declaration) {
    String message =
        subject() + " is abstract; write a member of its substitution group in its place";
    if (open.depth() > 1) {
      List<String> members = new ArrayList<>();
      for (int symbol : open.type(parent).children.elementNames()) {
        if (members.size() < 100
            && symbol < tables.globalElements()
            && symbol != declaration.name) {
          ElementDeclaration other = tables.element(symbol);
          if (!other.isAbstract
              && declaration.type.complex
              && declaration.type.number != SchemaTables.ANY_TYPE
              && other.type.derivesFrom(declaration.type, false, false)) {
            members.add(phrases.tag(symbol));
          }
        }
      }
      message += members.isEmpty() ? "" : ", such as " + Phrases.list(members, "or");
    }
    report("cvc-elt.2", message, declaration.rule);
  }

  void reportErrorType(ElementDeclaration declaration) {
    String fault =
        declaration.alternatives.isEmpty()
            ? " is not allowed: its type is xs:error"
            : " is not allowed with these attributes: its type alternatives select xs:error";
    report("cvc-type.3.1.3", subject() + fault, declaration.rule);
  }

  void reportAbstractType(TypeDefinition type) {
    List<String> derived = new ArrayList<>();
    for (QName name : concreteTypes(type)) {
      derived.add("\"" + document.namespaces.show(name, false) + "\"");
    }
    String message =
        subject()
            + " has the abstract type "
            + show(type)
            + "; name a type derived from it in xsi:type"
            + (derived.isEmpty() ? "" : ": " + Phrases.list(derived, "or"));
    report("cvc-type.2", message, type.rule);
  }

  private List<QName> concreteTypes(TypeDefinition base) {
    List<QName> names = new ArrayList<>();
    Map<Integer, QName> all = tables.typeNames().all();
    if (all.size() <= SEARCHED_TYPES) {
      for (Map.Entry<Integer, QName> named : all.entrySet()) {
        TypeDefinition type = tables.type(named.getKey());
        if (!type.isAbstract && type.derivesFrom(base, false, false)) {
          names.add(named.getValue());
        }
      }
    }
    return names;
  }

  void reportInconsistent(TypeDefinition type, TypeDefinition local) {
    String message =
        subject()
            + " has the type "
            + show(type)
            + ", which is not derived from "
            + show(local)
            + ", the type that its parent declares for this name";
    report("cvc-complex-type.5", message, open.rule(open.parent()));
  }

  void reportUnknownType(int index, @Nullable QName name, @Nullable TypeDefinition selected) {
    SimpleType qnames = BuiltinType.of(Builtin.QNAME);
    String text = tag.value(index);
    PathNode place = open.here().attribute(tag.name(index));
    Rule rule = selected == null ? Rule.NONE : selected.rule;
    if (!qnames.accepts(text, values)) {
      String message = place.subject() + " " + qnames.diagnose(text, values).message();
      reportTypeName(index, "cvc-elt.4.1", message, rule);
      return;
    }
    QName meant =
        name == null
            ? null
            : Phrases.meant(
                name.getNamespaceURI(), name.getLocalPart(), tables.typeNames().all().values());
    String message =
        place.subject()
            + " names the type "
            + Suggestions.quote(text.trim())
            + ", which the schema does not define"
            + (meant == null
                ? ""
                : ". Did you mean \"" + document.namespaces.show(meant, false) + "\"?");
    reportTypeName(index, "cvc-elt.4.2", message, rule);
  }

  void reportNotSubstitutable(int index, TypeDefinition type, TypeDefinition selected) {
    PathNode place = open.here().attribute(tag.name(index));
    String fault =
        type.derivesFrom(selected, false, false)
            ? ", but the schema blocks its use in place of "
            : ", which is not derived from the element's type, ";
    String message = place.subject() + " names the type " + show(type) + fault + show(selected);
    ElementDeclaration declaration = open.declaration(open.top());
    reportTypeName(
        index, "cvc-elt.4.3", message, declaration == null ? selected.rule : declaration.rule);
  }

  private String show(TypeDefinition type) {
    QName name = type.name();
    return name == null ? "(anonymous)" : "\"" + name.getLocalPart() + "\"";
  }
}
