package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Relations on wildcards. */
public final class Wildcards {
  private Wildcards() {}

  /** Wildcard Subset (cos-ns-subset). */
  public static boolean isSubset(Wildcard sub, Wildcard sup) {
    return isSubsetBut(sub.constraint(), sup.constraint(), Set.of());
  }

  /** Wildcard Subset, where {@code sub} is never asked about the {@code ignored} names. */
  public static boolean isSubsetBut(
      NamespaceConstraint sub, NamespaceConstraint sup, Set<QName> ignored) {
    boolean namespaces =
        sub.negated()
            ? sup.negated() && sub.namespaces().containsAll(sup.namespaces())
            : sub.namespaces().stream().allMatch(sup::allowsNamespace);
    return namespaces
        && sup.disallowedNames().stream()
            .noneMatch(name -> sub.allows(name) && !ignored.contains(name))
        && (sub.disallowsDefined() || !sup.disallowsDefined())
        && (sub.disallowsSiblings() || !sup.disallowsSiblings());
  }

  public static boolean skips(Wildcard wildcard) {
    return wildcard.processContents() == Wildcard.ProcessContents.SKIP;
  }

  /** Why a wildcard validates less than the one that it restricts, if it does. */
  public static @Nullable String weakening(Wildcard wildcard, Wildcard base) {
    // The wildcards of xs:anyType are lax, and yet may be restricted to skip.
    if (wildcard.processContents().compareTo(base.processContents()) >= 0
        || base.location().equals(Location.BUILT_IN)) {
      return null;
    }
    return "processContents=\"%s\" is weaker than the base's \"%s\""
        .formatted(
            Phrases.keyword(wildcard.processContents()), Phrases.keyword(base.processContents()));
  }
}
