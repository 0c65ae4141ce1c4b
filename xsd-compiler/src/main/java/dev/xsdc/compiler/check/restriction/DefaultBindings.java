package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.Leaf;
import dev.xsdc.compiler.automata.analysis.Subsumption;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.Wildcards;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Wildcard;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Compares the default bindings that two content models give a child (Part 1, 3.4.6.4). */
final class DefaultBindings implements Subsumption {
  private final CheckContext context;
  private final ElementRestriction elements;

  DefaultBindings(CheckContext context) {
    this.context = context;
    elements = new ElementRestriction(context);
  }

  @Override
  public boolean holds(QName name, Leaf derived, Leaf base) {
    return difference(name, derived, base) == null;
  }

  /** Why the base's binding does not subsume the derived one, if it does not. */
  @Nullable String difference(QName name, Leaf derived, Leaf base) {
    Wildcard wildcard = derived.wildcard();
    Wildcard baseWildcard = base.wildcard();
    ElementDeclaration own = declaration(name, derived);
    ElementDeclaration other = declaration(name, base);
    if (own != null && other != null) {
      ElementRestriction.Difference difference = elements.compare(own, other);
      if (difference == null || (wildcard == null && baseWildcard == null)) {
        return difference == null ? null : difference.reason();
      }
      return "%s (%s wildcard validates it by the global declaration)"
          .formatted(difference.reason(), wildcard == null ? "the base's" : "its");
    }
    if (wildcard == null) {
      // The W3C suite lets a local element restrict a strict wildcard too, as XSD 1.0 does.
      return null;
    }
    if (baseWildcard != null) {
      return Wildcards.weakening(wildcard, baseWildcard);
    }
    return "its wildcard takes %s where the base has a declaration for it"
        .formatted(Phrases.element(name));
  }

  private @Nullable ElementDeclaration declaration(QName name, Leaf leaf) {
    Wildcard wildcard = leaf.wildcard();
    if (wildcard == null) {
      return leaf.declarations().get(name);
    }
    return Wildcards.skips(wildcard) ? null : context.schema().elements().get(name);
  }
}
