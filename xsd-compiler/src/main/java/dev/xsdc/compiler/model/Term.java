package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;

/** What a particle repeats. */
public sealed interface Term permits ElementDeclaration, ModelGroup, Wildcard {
  Location location();
}
