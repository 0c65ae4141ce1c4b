package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.syntax.Occurrences;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Ties each child of a redefine to its original (src-redefine.5 to 7, src-expredef). */
final class Redefinitions {
  private final Definitions definitions;
  private final Diagnostics diagnostics;

  Redefinitions(Definitions definitions, Diagnostics diagnostics) {
    this.definitions = definitions;
    this.diagnostics = diagnostics;
  }

  void link(Declaration redefinition, @Nullable Declaration original) {
    if (definitions.isFaulty(redefinition)) {
      return;
    }
    String kind = redefinition.xml().localName();
    if (original == null || !original.xml().is(kind)) {
      fail(
          redefinition,
          redefinition.xml().location("name"),
          "src-expredef",
          "the redefined schema has no %s named \"%s\""
              .formatted(kind, redefinition.name().getLocalPart()));
    } else if (kind.endsWith("Type")) {
      linkType(redefinition, original);
    } else {
      linkGroup(redefinition, original);
    }
  }

  void reportCircle(Declaration redefinition, Declaration partner) {
    diagnostics.error(
        redefinition.xml().location("name"),
        "src-redefine.4",
        "\"%s\" is redefined by two documents that redefine each other"
            .formatted(redefinition.name().getLocalPart()),
        new Diagnostic.Note(partner.xml().location("name"), "the other redefinition"));
    definitions.addFaulty(List.of(redefinition.xml()));
  }

  private void linkType(Declaration type, Declaration original) {
    Declaration content = type.child("simpleContent", "complexContent");
    Declaration derivation = (content == null ? type : content).child("restriction", "extension");
    if (derivation != null && names(derivation, "base", type.name())) {
      definitions.addSelfReference(derivation, original);
    } else {
      fail(
          type,
          (derivation == null ? type : derivation).xml().location("base"),
          "src-redefine.5",
          "a redefined type must be derived from itself, with \"%s\" as its base"
              .formatted(type.name().getLocalPart()));
    }
  }

  private void linkGroup(Declaration group, Declaration original) {
    List<Declaration> references = new ArrayList<>();
    findSelfReferences(group, group, references);
    if (references.isEmpty()) {
      definitions.addRestriction(group, original);
    } else if (references.size() > 1) {
      fail(
          group,
          references.get(1).location(),
          group.xml().is("group") ? "src-redefine.6.1.1" : "src-redefine.7.1",
          "a redefined group may refer to itself only once");
    } else if (!Occurrences.of(references.get(0).xml()).isOnce()) {
      fail(
          group,
          references.get(0).location(),
          "src-redefine.6.1.2",
          "the reference of a redefined group to itself must have minOccurs and maxOccurs of 1");
    } else {
      definitions.addSelfReference(references.get(0), original);
    }
  }

  private static void findSelfReferences(
      Declaration group, Declaration parent, List<Declaration> found) {
    for (Declaration child : parent.content()) {
      if (child.xml().is(group.xml().localName()) && names(child, "ref", group.name())) {
        found.add(child);
      } else if (!child.xml().is("element")) {
        findSelfReferences(group, child, found);
      }
    }
  }

  private static boolean names(Declaration reference, String attribute, QName name) {
    return reference.xml().has(attribute)
        && reference.expand(reference.xml().token(attribute, "")).equals(name);
  }

  private void fail(Declaration redefinition, Location location, String code, String message) {
    diagnostics.error(location, code, message);
    definitions.addFaulty(List.of(redefinition.xml()));
  }
}
