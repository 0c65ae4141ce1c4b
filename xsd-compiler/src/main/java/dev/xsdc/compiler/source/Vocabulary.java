package dev.xsdc.compiler.source;

import dev.xsdc.runtime.spi.value.Builtin;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** The built-in types and facets that each version of XML Schema has. */
public final class Vocabulary {
  private static final List<String> FACETS_OF_1_0 =
      List.of(
          "enumeration",
          "pattern",
          "length",
          "minLength",
          "maxLength",
          "minInclusive",
          "maxInclusive",
          "minExclusive",
          "maxExclusive",
          "totalDigits",
          "fractionDigits",
          "whiteSpace");

  private static final List<String> FACETS_NEW_IN_1_1 = List.of("assertion", "explicitTimezone");

  private static final Set<Builtin> TYPES_NEW_IN_1_1 =
      EnumSet.of(
          Builtin.ANY_ATOMIC_TYPE,
          Builtin.YEAR_MONTH_DURATION,
          Builtin.DAY_TIME_DURATION,
          Builtin.DATE_TIME_STAMP,
          Builtin.ERROR);

  private Vocabulary() {}

  public static boolean hasType(Builtin type, boolean xsd11) {
    return type != Builtin.UNTYPED_ATOMIC && (xsd11 || !TYPES_NEW_IN_1_1.contains(type));
  }

  public static boolean hasType(QName name, boolean xsd11) {
    Builtin type = Builtin.named(name.getLocalPart());
    return isSchemaName(name)
        && (type == null ? name.getLocalPart().equals("anyType") : hasType(type, xsd11));
  }

  static boolean hasFacet(QName name, boolean xsd11) {
    return isSchemaName(name)
        && (FACETS_OF_1_0.contains(name.getLocalPart())
            || (xsd11 && FACETS_NEW_IN_1_1.contains(name.getLocalPart())));
  }

  private static boolean isSchemaName(QName name) {
    return name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
  }
}
