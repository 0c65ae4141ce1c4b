package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.source.Vocabulary;
import dev.xsdc.runtime.spi.value.Builtin;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The components that every schema has (Part 1, 3.2.7, 3.4.7 and 3.16.7). */
final class BuiltIns {
  private static final BuiltIns OF_1_0 = new BuiltIns(false);
  private static final BuiltIns OF_1_1 = new BuiltIns(true);

  private final ComplexTypeDefinition anyType = createAnyType();
  private final Map<QName, TypeDefinition> types = new LinkedHashMap<>();
  private final Map<QName, AttributeDeclaration> attributes = new LinkedHashMap<>();

  private BuiltIns(boolean xsd11) {
    types.put(schemaName("anyType"), anyType);
    for (Builtin builtin : Builtin.values()) {
      if (Vocabulary.hasType(builtin, xsd11)) {
        QName name = schemaName(builtin.localName());
        types.put(name, simpleType(name, base(builtin, xsd11), builtin, variety(builtin)));
      }
    }
    SimpleTypeDefinition uri = type(Builtin.ANY_URI);
    addInstanceAttribute("type", type(Builtin.QNAME));
    addInstanceAttribute("nil", type(Builtin.BOOLEAN));
    addInstanceAttribute(
        "schemaLocation", simpleType(null, anySimpleType(), null, new Variety.ListOf(uri)));
    addInstanceAttribute("noNamespaceSchemaLocation", uri);
  }

  static BuiltIns of(boolean xsd11) {
    return xsd11 ? OF_1_1 : OF_1_0;
  }

  ComplexTypeDefinition anyType() {
    return anyType;
  }

  SimpleTypeDefinition anySimpleType() {
    return type(Builtin.ANY_SIMPLE_TYPE);
  }

  Map<QName, TypeDefinition> types() {
    return Collections.unmodifiableMap(types);
  }

  Map<QName, AttributeDeclaration> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  SimpleTypeDefinition type(Builtin builtin) {
    return (SimpleTypeDefinition)
        Objects.requireNonNull(types.get(schemaName(builtin.localName())));
  }

  private TypeDefinition base(Builtin builtin, boolean xsd11) {
    Builtin base = builtin.base();
    if (base == null) {
      return anyType;
    }
    return Vocabulary.hasType(base, xsd11) ? type(base) : anySimpleType();
  }

  private Variety variety(Builtin builtin) {
    return switch (builtin) {
      case ANY_SIMPLE_TYPE -> new Variety.Absent();
      case NMTOKENS -> new Variety.ListOf(type(Builtin.NMTOKEN));
      case IDREFS -> new Variety.ListOf(type(Builtin.IDREF));
      case ENTITIES -> new Variety.ListOf(type(Builtin.ENTITY));
      case ERROR -> new Variety.UnionOf(List.of());
      default -> new Variety.Atomic(builtin.primitive());
    };
  }

  private static SimpleTypeDefinition simpleType(
      @Nullable QName name, TypeDefinition base, @Nullable Builtin builtin, Variety variety) {
    Set<Derivation> finals = builtin == Builtin.ERROR ? DerivationSets.OF_SIMPLE_TYPES : Set.of();
    return new SimpleTypeDefinition(
        name, Location.BUILT_IN, base, finals, builtin, variety, List.of(), List.of());
  }

  private void addInstanceAttribute(String localName, SimpleTypeDefinition type) {
    QName name = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, localName, "xsi");
    attributes.put(
        name, new AttributeDeclaration(name, Location.BUILT_IN, true, type, null, false));
  }

  private static ComplexTypeDefinition createAnyType() {
    Location here = Location.BUILT_IN;
    Wildcard anything = new Wildcard(NamespaceConstraint.ANY, Wildcard.ProcessContents.LAX, here);
    Particle children =
        Particles.sequence(here, new Particle(BigInteger.ZERO, null, anything, here));
    return new ComplexTypeDefinition(
        schemaName("anyType"),
        here,
        null,
        Derivation.RESTRICTION,
        Set.of(),
        Set.of(),
        false,
        List.of(),
        anything,
        new ContentType.Elements(true, children, null),
        List.of());
  }

  private static QName schemaName(String localName) {
    return new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, localName, "xs");
  }
}
