package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.InfosetNode;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;

/** A type definition, as the infoset listener and the DOM see it. */
public final class DefinedType implements InfosetNode.Type, TypeInfo {
  private static final int ANY_DERIVATION =
      DERIVATION_RESTRICTION | DERIVATION_EXTENSION | DERIVATION_UNION | DERIVATION_LIST;

  private final TypeDefinition type;

  private DefinedType(TypeDefinition type) {
    this.type = type;
  }

  /** Null for null. */
  public static @Nullable DefinedType of(@Nullable TypeDefinition type) {
    return type == null ? null : new DefinedType(type);
  }

  /** The member of a union that took the value; null if there is no union or no value. */
  public static @Nullable TypeDefinition member(
      @Nullable TypeDefinition type, @Nullable SimpleValue value) {
    return type == null || value == null || value.memberIndex() < 0
        ? null
        : type.memberTypes().get(value.memberIndex());
  }

  /** Whether this is {@code xs:ID} or a restriction of it. */
  public boolean isId() {
    return isDerivedFrom(XMLConstants.W3C_XML_SCHEMA_NS_URI, "ID", DERIVATION_RESTRICTION);
  }

  @Override
  public @Nullable QName name() {
    return type.name();
  }

  @Override
  public boolean isSimple() {
    return !type.complex;
  }

  @Override
  public InfosetNode.@Nullable Type base() {
    return type.number == SchemaTables.ANY_TYPE ? null : new DefinedType(type.baseType());
  }

  @Override
  public @Nullable String schemaFile() {
    return type.rule.file();
  }

  @Override
  public int schemaLine() {
    return type.rule.file() == null ? -1 : type.rule.line();
  }

  /** The DOM wants a name for an anonymous type too, and one that no named type can have. */
  @Override
  public String getTypeName() {
    QName name = name();
    return name == null ? "#AnonType_" + type.number : name.getLocalPart();
  }

  @Override
  public @Nullable String getTypeNamespace() {
    QName name = name();
    return name == null || name.getNamespaceURI().isEmpty() ? null : name.getNamespaceURI();
  }

  /** Follows the definitions at {@link TypeInfo}'s constants; 0 asks for any derivation. */
  @Override
  public boolean isDerivedFrom(@Nullable String namespace, @Nullable String localName, int method) {
    if (localName == null) {
      return false;
    }
    QName other = new QName(namespace, localName);
    int wanted = method == 0 ? ANY_DERIVATION : method;
    boolean extended = false;
    for (TypeDefinition step = type; ; step = step.baseType()) {
      int found = 0;
      if (other.equals(step.name())) {
        found |= extended ? DERIVATION_EXTENSION : DERIVATION_RESTRICTION;
      }
      if (restricts(step.itemType(), other)) {
        found |= DERIVATION_LIST;
      }
      for (TypeDefinition member : step.memberTypes()) {
        found |= restricts(member, other) ? DERIVATION_UNION : 0;
      }
      if ((found & wanted) != 0 || step.number == SchemaTables.ANY_TYPE) {
        return (found & wanted) != 0;
      }
      extended |= step.extension;
    }
  }

  private static boolean restricts(@Nullable TypeDefinition simple, QName other) {
    for (TypeDefinition step = simple; step != null; step = step.baseType()) {
      if (other.equals(step.name()) || step.number == SchemaTables.ANY_TYPE) {
        return other.equals(step.name());
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DefinedType that && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return type.number;
  }

  @Override
  public String toString() {
    QName name = name();
    return name == null
        ? "anonymous type at " + schemaFile() + ":" + schemaLine()
        : name.toString();
  }
}
