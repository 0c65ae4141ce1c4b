package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.model.XPathExpression;
import dev.xsdc.runtime.spi.value.Builtin;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;

/**
 * What takes the place of missing components under the option {@code lenient}. Each stand-in allows
 * anything, but for one assertion that always fails and names the component. So the fault waits
 * until a document needs the component (Part 1, 5.3), and the runtime needs no notion of it.
 */
final class StandIns {
  private final BuiltIns builtIns;
  private final IdentityHashMap<Assertion, ComplexTypeDefinition> complexTypes =
      new IdentityHashMap<>();
  private final IdentityHashMap<Assertion, SimpleTypeDefinition> simpleTypes =
      new IdentityHashMap<>();

  /** A component that a reference names, and that the schema lacks. */
  record Missing(QName name, Assertion refusal) {
    Missing(QName name, String noun, Location reference) {
      this(
          name,
          new Assertion(
              new XPathExpression("false()", Map.of(), "", reference),
              "the %s \"%s\" is needed here, but is missing from the schema"
                  .formatted(noun, name.getLocalPart()),
              reference,
              true));
    }
  }

  StandIns(BuiltIns builtIns) {
    this.builtIns = builtIns;
  }

  ElementDeclaration element(Missing missing) {
    return ElementDeclaration.plain(
        missing.name(), missing.refusal().location(), complexType(missing));
  }

  AttributeDeclaration attribute(Missing missing) {
    return new AttributeDeclaration(
        missing.name(), missing.refusal().location(), true, simpleType(missing), null, false);
  }

  ComplexTypeDefinition complexType(Missing missing) {
    Location location = missing.refusal().location();
    Wildcard anything =
        new Wildcard(NamespaceConstraint.ANY, Wildcard.ProcessContents.SKIP, location);
    Particle children =
        Particles.sequence(location, new Particle(BigInteger.ZERO, null, anything, location));
    return complexTypes.computeIfAbsent(
        missing.refusal(),
        refusal ->
            new ComplexTypeDefinition(
                missing.name(),
                location,
                builtIns.anyType(),
                Derivation.RESTRICTION,
                Set.of(),
                Set.of(),
                false,
                List.of(),
                anything,
                new ContentType.Elements(true, children, null),
                List.of(refusal)));
  }

  SimpleTypeDefinition simpleType(Missing missing) {
    SimpleTypeDefinition string = builtIns.type(Builtin.STRING);
    return simpleTypes.computeIfAbsent(
        missing.refusal(),
        refusal ->
            new SimpleTypeDefinition(
                missing.name(),
                refusal.location(),
                string,
                Set.of(),
                null,
                string.variety(),
                List.of(),
                List.of(refusal)));
  }
}
