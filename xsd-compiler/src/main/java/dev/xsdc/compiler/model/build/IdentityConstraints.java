package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.KeyPaths;
import dev.xsdc.compiler.source.XmlElement;
import java.text.ParseException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps unique, key and keyref (Part 1, 3.11.2). */
final class IdentityConstraints {
  private final Mappings mappings;

  IdentityConstraints(Mappings mappings) {
    this.mappings = mappings;
  }

  List<IdentityConstraint> of(Declaration element) {
    Set<IdentityConstraint> constraints = new LinkedHashSet<>();
    for (Declaration child : element.children("unique", "key", "keyref")) {
      IdentityConstraint constraint =
          child.xml().has("ref") ? referenced(child) : definition(child);
      if (constraint != null) {
        constraints.add(constraint);
      }
    }
    return List.copyOf(constraints);
  }

  private @Nullable IdentityConstraint definition(Declaration constraint) {
    return mappings.components.get(constraint, IdentityConstraint.class, this::define);
  }

  private @Nullable IdentityConstraint referenced(Declaration reference) {
    if (!mappings.components.admits(reference)) {
      return null;
    }
    Declaration target =
        mappings.references.resolve(SymbolSpace.IDENTITY_CONSTRAINT, reference, "ref");
    if (target != null && !target.xml().is(reference.xml().localName())) {
      return wrongCategory(
          reference, "ref", target, "src-identity-constraint.5", "one of its own kind");
    }
    return target == null ? null : definition(target);
  }

  private @Nullable IdentityConstraint referencedKey(Declaration keyref) {
    Declaration target =
        mappings.references.resolve(SymbolSpace.IDENTITY_CONSTRAINT, keyref, "refer");
    if (target != null && target.xml().is("keyref")) {
      return wrongCategory(
          keyref, "refer", target, "c-props-correct.1", "a key or unique constraint");
    }
    return target == null ? null : definition(target);
  }

  private @Nullable IdentityConstraint wrongCategory(
      Declaration user, String attribute, Declaration target, String code, String expected) {
    mappings.components.error(
        user.xml().location(attribute),
        code,
        "%s must refer to %s, but \"%s\" is a %s"
            .formatted(
                user.xml().tag(), expected, user.xml().token(attribute, ""), target.xml().tag()),
        new Diagnostic.Note(target.location(), "its definition"));
    return null;
  }

  private IdentityConstraint define(Declaration constraint) {
    XmlElement xml = constraint.xml();
    return new IdentityConstraint(
        constraint.name(),
        constraint.location(),
        IdentityConstraint.Category.valueOf(xml.localName().toUpperCase(Locale.ROOT)),
        paths(constraint.requiredChild("selector")),
        constraint.children("field").stream().map(this::paths).toList(),
        xml.is("keyref") ? referencedKey(constraint) : null);
  }

  private KeyPaths paths(Declaration host) {
    XmlElement xml = host.xml();
    String text = xml.token("xpath", "");
    boolean field = xml.is("field");
    try {
      return new KeyPathParser(text, field, xml.namespaces(), Expressions.defaultNamespace(host))
          .parse();
    } catch (ParseException e) {
      mappings.components.error(
          xml.location("xpath"),
          field ? "c-fields-xpaths" : "c-selector-xpath",
          "\"%s\" is not a valid %s: %s".formatted(text, xml.localName(), e.getMessage()));
      return new KeyPaths(text, List.of());
    }
  }
}
