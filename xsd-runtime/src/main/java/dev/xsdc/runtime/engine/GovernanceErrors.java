package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The messages for an element that has no usable declaration or type. */
final class GovernanceErrors {
  /** Looking for derived types loads them, so it is not done in a schema with more types. */
  private static final int SEARCHED_TYPES = 5_000;

  private final Run run;
  private final StartTag tag;

  GovernanceErrors(Run run, StartTag tag) {
    this.run = run;
    this.tag = tag;
  }

  private String subject() {
    return run.open.here().subject();
  }

  void reportUndeclared(Name name) {
    boolean root = run.open.depth == 1;
    List<QName> globals = new ArrayList<>();
    for (int symbol = 0; symbol < run.tables.globalElements(); symbol++) {
      globals.add(run.tables.name(symbol));
    }
    Rule rule = root ? Rule.NONE : run.rule(run.open.at(run.open.depth - 1));
    String fault =
        root ? " is not declared in the schema" : " must be declared in the schema, but is not";
    String message = ContentPhrases.unknown(run, name, fault, globals, root && globals.size() < 10);
    run.reporter.report("cvc-elt.1", message, rule);
  }

  void reportAbstractElement(Frame parent, ElementDeclaration declaration) {
    String message =
        subject() + " is abstract; write a member of its substitution group in its place";
    if (run.open.depth > 1) {
      List<String> members = new ArrayList<>();
      for (int symbol : run.type(parent).children.elementNames()) {
        if (members.size() < 100
            && symbol < run.tables.globalElements()
            && symbol != declaration.name) {
          ElementDeclaration other = run.tables.element(symbol);
          if (!other.isAbstract
              && declaration.type.complex
              && declaration.type.number != SchemaTables.ANY_TYPE
              && other.type.derivesFrom(declaration.type, false, false)) {
            members.add(ContentPhrases.tag(run, symbol));
          }
        }
      }
      message += members.isEmpty() ? "" : ", such as " + Phrases.list(members, "or");
    }
    run.reporter.report("cvc-elt.2", message, declaration.rule);
  }

  void reportErrorType(ElementDeclaration declaration) {
    String fault =
        declaration.alternatives.isEmpty()
            ? " is not allowed: its type is xs:error"
            : " is not allowed with these attributes: its type alternatives select xs:error";
    run.reporter.report("cvc-type.3.1.3", subject() + fault, declaration.rule);
  }

  void reportAbstractType(TypeDefinition type) {
    List<String> derived = new ArrayList<>();
    for (QName name : concreteTypes(type)) {
      derived.add("\"" + run.namespaces.show(name, false) + "\"");
    }
    String message =
        subject()
            + " has the abstract type "
            + show(type)
            + "; name a type derived from it in xsi:type"
            + (derived.isEmpty() ? "" : ": " + Phrases.list(derived, "or"));
    run.reporter.report("cvc-type.2", message, type.rule);
  }

  private List<QName> concreteTypes(TypeDefinition base) {
    List<QName> names = new ArrayList<>();
    Map<Integer, QName> all = run.tables.typeNames().all();
    if (all.size() <= SEARCHED_TYPES) {
      for (Map.Entry<Integer, QName> named : all.entrySet()) {
        TypeDefinition type = run.tables.type(named.getKey());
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
    run.reporter.report("cvc-complex-type.5", message, run.rule(run.open.at(run.open.depth - 1)));
  }

  void reportUnknownType(int index, @Nullable QName name, @Nullable TypeDefinition selected) {
    SimpleType qnames = BuiltinType.of(Builtin.QNAME);
    String text = tag.value(index);
    PathNode place = tag.place(index);
    Rule rule = selected == null ? Rule.NONE : selected.rule;
    if (!qnames.accepts(text, run.values)) {
      String message = place.subject() + " " + qnames.diagnose(text, run.values).message();
      run.reporter.report(place, "cvc-elt.4.1", message, rule);
      return;
    }
    QName meant =
        name == null
            ? null
            : Phrases.meant(
                name.getNamespaceURI(), name.getLocalPart(), run.tables.typeNames().all().values());
    String message =
        place.subject()
            + " names the type "
            + Suggestions.quote(text.trim())
            + ", which the schema does not define"
            + (meant == null
                ? ""
                : ". Did you mean \"" + run.namespaces.show(meant, false) + "\"?");
    run.reporter.report(place, "cvc-elt.4.2", message, rule);
  }

  void reportNotSubstitutable(int index, TypeDefinition type, TypeDefinition selected) {
    PathNode place = tag.place(index);
    String fault =
        type.derivesFrom(selected, false, false)
            ? ", but the schema blocks its use in place of "
            : ", which is not derived from the element's type, ";
    String message = place.subject() + " names the type " + show(type) + fault + show(selected);
    ElementDeclaration declaration = run.declaration(run.open.top());
    run.reporter.report(
        place, "cvc-elt.4.3", message, declaration == null ? selected.rule : declaration.rule);
  }

  private String show(TypeDefinition type) {
    QName name = type.name();
    return name == null ? "(anonymous)" : "\"" + name.getLocalPart() + "\"";
  }
}
