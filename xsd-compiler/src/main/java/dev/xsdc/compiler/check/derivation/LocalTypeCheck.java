package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Derivations;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.content.ContentModels;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.TypeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;

/**
 * Checks that a name which a restriction has removed, or left to a wildcard, does not come back
 * with an unrelated type (cos-ct-extends.1.5 and 1.6, and derivation-ok-restriction.4).
 */
public final class LocalTypeCheck {
  private final CheckContext context;
  private final ContentModels models;
  private final Map<ComplexTypeDefinition, ContentTree> trees = new HashMap<>();

  public LocalTypeCheck(CheckContext context, ContentModels models) {
    this.context = context;
    this.models = models;
  }

  public void check(ComplexTypeDefinition type) {
    List<ComplexTypeDefinition> restricted = restrictedAncestors(type);
    if (restricted.isEmpty() || !(type.base() instanceof ComplexTypeDefinition base)) {
      return;
    }
    checkAttributes(type, base, restricted);
    if (context.xsd11()) {
      checkElements(type, base, restricted);
    }
  }

  /** The ancestors that may declare what their descendants do not, the nearest first. */
  private static List<ComplexTypeDefinition> restrictedAncestors(ComplexTypeDefinition type) {
    List<ComplexTypeDefinition> ancestors = new ArrayList<>();
    ComplexTypeDefinition step = type;
    while (step.base() instanceof ComplexTypeDefinition base && !Derivations.isAnyType(base)) {
      if (step.derivationMethod() == Derivation.RESTRICTION) {
        ancestors.add(base);
      }
      step = base;
    }
    return ancestors;
  }

  private void checkAttributes(
      ComplexTypeDefinition type,
      ComplexTypeDefinition base,
      List<ComplexTypeDefinition> restricted) {
    if (!context.xsd11() && type.derivationMethod() == Derivation.RESTRICTION) {
      return;
    }
    Map<QName, AttributeUse> added = AttributeSet.of(type).uses();
    base.attributeUses().forEach(use -> added.remove(use.declaration().name()));
    for (int i = 0; i < restricted.size() && !added.isEmpty(); i++) {
      for (AttributeUse earlier : restricted.get(i).attributeUses()) {
        AttributeUse use = added.remove(earlier.declaration().name());
        if (use != null) {
          compare(
              type,
              new Declared(use.location(), use.declaration().type()),
              new Declared(earlier.location(), earlier.declaration().type()),
              Phrases.attribute(use.declaration().name()));
        }
      }
    }
  }

  private void checkElements(
      ComplexTypeDefinition type,
      ComplexTypeDefinition base,
      List<ComplexTypeDefinition> restricted) {
    boolean restriction = type.derivationMethod() == Derivation.RESTRICTION;
    if (restriction && !hasWildcards(base)) {
      // Each child has been compared with its declaration in the base.
      return;
    }
    Map<QName, ElementDeclaration> inBase = elements(base);
    for (ElementDeclaration element : elements(type).values()) {
      ElementDeclaration earlier = inBase.get(element.name());
      if (earlier != null && !restriction) {
        continue;
      }
      for (int i = 0; i < restricted.size() && earlier == null; i++) {
        earlier = elements(restricted.get(i)).get(element.name());
      }
      if (earlier != null) {
        compare(
            type,
            new Declared(element.location(), element.type()),
            new Declared(earlier.location(), earlier.type()),
            Phrases.element(element.name()));
      }
    }
  }

  private record Declared(Location location, TypeDefinition type) {}

  private void compare(ComplexTypeDefinition owner, Declared own, Declared earlier, String name) {
    boolean extension = owner.derivationMethod() == Derivation.EXTENSION;
    if (context.isDerived(
        own.type(), earlier.type(), extension ? Set.of() : Set.of(Derivation.EXTENSION))) {
      return;
    }
    String message =
        "%s has %s, which is not %s its type in an ancestor of %s, %s"
            .formatted(
                name,
                Phrases.type(own.type()),
                extension ? "derived from" : "a restriction of",
                Phrases.thisType(owner),
                Phrases.type(earlier.type()));
    Note note = new Note(earlier.location(), "the ancestor declares it here");
    if (extension) {
      String code = context.xsd11() ? "cos-ct-extends.1.6" : "cos-ct-extends.1.5";
      context.error(own.location(), code, message, note);
    } else {
      context.errorUnlessLenient(own.location(), "derivation-ok-restriction.4", message, note);
    }
  }

  private Map<QName, ElementDeclaration> elements(ComplexTypeDefinition type) {
    return tree(type).map(ContentTree::declarations).orElse(Map.of());
  }

  private boolean hasWildcards(ComplexTypeDefinition type) {
    return tree(type).filter(tree -> !tree.wildcards().isEmpty()).isPresent();
  }

  private Optional<ContentTree> tree(ComplexTypeDefinition type) {
    return type.contentType() instanceof ContentType.Elements content
        ? Optional.ofNullable(trees.computeIfAbsent(type, unused -> models.tree(content)))
        : Optional.empty();
  }
}
