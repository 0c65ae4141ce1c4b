package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Definitions;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.options.CompilerOptions;

/** The mappings of one schema, which call each other as its components refer to each other. */
final class Mappings {
  final boolean xsd11;
  final Diagnostics diagnostics;
  final Definitions definitions;
  final BuiltIns builtIns;
  final Components components;
  final References references;
  final StandIns standIns;

  Mappings(Definitions definitions, CompilerOptions options, Diagnostics diagnostics) {
    this.xsd11 = options.xsd11();
    this.diagnostics = diagnostics;
    this.definitions = definitions;
    this.builtIns = BuiltIns.of(xsd11);
    this.components = new Components(definitions, options, diagnostics);
    this.references = new References(definitions, components, options, diagnostics);
    this.standIns = new StandIns(builtIns);
  }

  Types types() {
    return new Types(this);
  }

  Elements elements() {
    return new Elements(this);
  }

  AttributeDeclarations attributes() {
    return new AttributeDeclarations(this);
  }

  AttributeSets attributeSets() {
    return new AttributeSets(this);
  }

  Particles particles() {
    return new Particles(this);
  }

  IdentityConstraints identityConstraints() {
    return new IdentityConstraints(this);
  }

  Wildcards wildcards() {
    return new Wildcards(components);
  }
}
