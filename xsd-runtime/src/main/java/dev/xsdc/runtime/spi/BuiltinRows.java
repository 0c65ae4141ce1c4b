package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.OpenContentModel;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.spi.datatype.BareNotation;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.value.Builtin;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** The rows of the built-in types: {@code xs:anyType}, then those of {@link Builtin}. */
@SuppressWarnings("EnumOrdinal") // The order is part of SchemaTables.FORMAT.
public final class BuiltinRows extends Rows {
  /** The number of the first type of the user's. */
  public static final int SIZE = 1 + Builtin.values().length;

  /** The number of {@code xs:error}. */
  public static final int ERROR = numberOf(Builtin.ERROR);

  private final boolean xsd11;

  BuiltinRows(boolean xsd11) {
    this.xsd11 = xsd11;
  }

  public static int numberOf(Builtin builtin) {
    return 1 + builtin.ordinal();
  }

  static int numberOf(String localName, boolean xsd11) {
    if (localName.equals("anyType")) {
      return SchemaTables.ANY_TYPE;
    }
    Builtin builtin = Builtin.named(localName);
    boolean newIn11 =
        builtin == Builtin.ANY_ATOMIC_TYPE
            || builtin == Builtin.ERROR
            || builtin == Builtin.DATE_TIME_STAMP
            || builtin == Builtin.DAY_TIME_DURATION
            || builtin == Builtin.YEAR_MONTH_DURATION;
    return builtin == null || builtin == Builtin.UNTYPED_ATOMIC || (newIn11 && !xsd11)
        ? NameTable.UNKNOWN
        : numberOf(builtin);
  }

  public static QName name(int number) {
    String localName = number == 0 ? "anyType" : Builtin.values()[number - 1].localName();
    return new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, localName);
  }

  @Override
  public Row<?> row(int number) {
    if (number == SchemaTables.ANY_TYPE) {
      Wildcard any = Wildcard.notIn(ContentModel.LAX);
      return restricts(number)
          .mixed(OpenContentModel.interleave(ContentModel.NO_CHILDREN, any))
          .anyAttribute(any);
    }
    Builtin builtin = Builtin.values()[number - 1];
    Builtin base = builtin.base();
    if (base == Builtin.ANY_ATOMIC_TYPE && !xsd11) {
      base = Builtin.ANY_SIMPLE_TYPE;
    }
    TypeDefinition.Builder row =
        simple(base == null ? SchemaTables.ANY_TYPE : numberOf(base))
            .value(builtin == Builtin.NOTATION ? BareNotation.INSTANCE : BuiltinType.of(builtin));
    if (builtin == Builtin.ID) {
      return row.isId();
    }
    if (builtin == Builtin.NMTOKENS) {
      return row.listOf(numberOf(Builtin.NMTOKEN));
    }
    if (builtin == Builtin.IDREFS || builtin == Builtin.ENTITIES) {
      Builtin item = builtin == Builtin.IDREFS ? Builtin.IDREF : Builtin.ENTITY;
      return row.listOf(numberOf(item)).holdsIdentifiers();
    }
    return builtin == Builtin.IDREF || builtin == Builtin.ENTITY ? row.holdsIdentifiers() : row;
  }
}
