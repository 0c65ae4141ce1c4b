package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.model.Derivation;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Maps {@code final} and {@code block}, with their defaults on the schema. */
final class DerivationSets {
  static final Set<Derivation> OF_COMPLEX_TYPES = of(Derivation.EXTENSION, Derivation.RESTRICTION);
  static final Set<Derivation> OF_ELEMENTS =
      of(Derivation.EXTENSION, Derivation.RESTRICTION, Derivation.SUBSTITUTION);
  static final Set<Derivation> OF_SIMPLE_TYPES =
      of(Derivation.EXTENSION, Derivation.RESTRICTION, Derivation.LIST, Derivation.UNION);

  private DerivationSets() {}

  /** Those of {@code relevant} that the attribute, or else its default, names. */
  static Set<Derivation> read(Declaration declaration, String attribute, Set<Derivation> relevant) {
    String fallback = declaration.scope().schema().xml().token(attribute + "Default", "");
    String value = declaration.xml().token(attribute, fallback);
    if (value.isEmpty()) {
      return Set.of();
    }
    Set<Derivation> named = EnumSet.copyOf(relevant);
    if (!value.equals("#all")) {
      named.removeIf(derivation -> !value.contains(derivation.name().toLowerCase(Locale.ROOT)));
    }
    return Collections.unmodifiableSet(named);
  }

  private static Set<Derivation> of(Derivation first, Derivation... rest) {
    return Collections.unmodifiableSet(EnumSet.of(first, rest));
  }
}
