package dev.xsdc.runtime.spi;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.content.Numbers;
import java.util.Arrays;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The components of one compiled schema, by number. Each is made from its row on first use.
 *
 * <p>A name's number is its symbol. The names of global elements come first, and a global element
 * declaration has the number of its name. Global attribute declarations come first in their table,
 * and the built-in types in theirs.
 */
public abstract class SchemaTables {
  /**
   * The version of this package. Generated code carries the one that it was written for, and runs
   * on that and every later one. The first release that adds to what it calls raises the number.
   */
  public static final int FORMAT = 2;

  /** The number of {@code xs:anyType}. */
  public static final int ANY_TYPE = 0;

  /** The tables that {@link #rows} is asked for. */
  public static final int ELEMENTS = 0;

  public static final int TYPES = 1;
  public static final int ATTRIBUTES = 2;
  public static final int CONSTRAINTS = 3;

  private final boolean xsd11;
  private final NameTable names;
  private final int globalElements;
  private final ElementDeclaration[] elements;
  private final TypeDefinition[] types;
  private final AttributeUse[] attributes;
  private final IdentityConstraint[] constraints;
  private volatile @Nullable NameTable typeNames;
  private volatile int @Nullable [] globalAttributes;

  /**
   * Takes the sizes of the tables.
   *
   * @throws IllegalStateException if the generated code was written for a later runtime
   */
  protected SchemaTables(
      int format, boolean xsd11, NameTable names, int globalElements, int... sizes) {
    if (format > FORMAT) {
      throw new IllegalStateException(
          getClass().getName()
              + " needs an xsd-runtime of format "
              + format
              + " or later, but this one has format "
              + FORMAT);
    }
    this.xsd11 = xsd11;
    this.names = names;
    this.globalElements = globalElements;
    elements = new ElementDeclaration[sizes[ELEMENTS]];
    types = new TypeDefinition[sizes[TYPES]];
    attributes = new AttributeUse[sizes[ATTRIBUTES]];
    constraints = new IdentityConstraint[sizes[CONSTRAINTS]];
  }

  /** {@link #FORMAT}, of which javac would copy the value. The runtime of format 1 lacks this. */
  public static int format() {
    return FORMAT;
  }

  /** The run that holds a row. */
  protected abstract Rows rows(int table, int number);

  /** The names of the global types that are not built in. */
  protected abstract NameTable loadTypeNames();

  /** The symbols of the global attributes, ascending. */
  protected abstract String globalAttributeNames();

  /** The symbols of the allowed document elements; empty if every global element is. */
  protected String rootNames() {
    return "";
  }

  /** The allowed document elements; empty if every global element is. */
  public final int[] roots() {
    return Numbers.parse(rootNames());
  }

  public final boolean xsd11() {
    return xsd11;
  }

  /** The symbols of all element and attribute names. */
  public final NameTable names() {
    return names;
  }

  public final QName name(int symbol) {
    return requireNonNull(names.all().get(symbol));
  }

  /** The symbols below this are those of global elements. */
  public final int globalElements() {
    return globalElements;
  }

  // A component has only final fields, so threads may read the arrays without a lock.

  public final ElementDeclaration element(int number) {
    ElementDeclaration element = elements[number];
    return element != null ? element : loadElement(number);
  }

  private ElementDeclaration loadElement(int number) {
    ElementDeclaration.Builder row =
        (ElementDeclaration.Builder) rows(ELEMENTS, number).row(number);
    ElementDeclaration element = new ElementDeclaration(row, number < globalElements, this);
    elements[number] = element;
    return element;
  }

  public final TypeDefinition type(int number) {
    TypeDefinition type = types[number];
    return type != null ? type : loadType(number);
  }

  /** Types are compared by identity, so each is made once. */
  private synchronized TypeDefinition loadType(int number) {
    if (types[number] == null) {
      Rows rows = number < BuiltinRows.SIZE ? new BuiltinRows(xsd11) : rows(TYPES, number);
      types[number] = new TypeDefinition(number, (TypeDefinition.Builder) rows.row(number), this);
    }
    return types[number];
  }

  final AttributeUse attribute(int number) {
    AttributeUse use = attributes[number];
    if (use == null) {
      use = new AttributeUse((AttributeUse.Builder) rows(ATTRIBUTES, number).row(number), this);
      attributes[number] = use;
    }
    return use;
  }

  public final IdentityConstraint constraint(int number) {
    IdentityConstraint constraint = constraints[number];
    if (constraint == null) {
      Row<?> row = rows(CONSTRAINTS, number).row(number);
      constraint = new IdentityConstraint(number, (IdentityConstraint.Builder) row);
      constraints[number] = constraint;
    }
    return constraint;
  }

  public final @Nullable AttributeUse globalAttribute(int symbol) {
    int[] symbols = globalAttributes;
    if (symbols == null) {
      symbols = Numbers.parse(globalAttributeNames());
      globalAttributes = symbols;
    }
    int number = Arrays.binarySearch(symbols, symbol);
    return number < 0 ? null : attribute(number);
  }

  /** The names of the global types that are not built in. */
  public final NameTable typeNames() {
    NameTable table = typeNames;
    if (table == null) {
      table = loadTypeNames();
      typeNames = table;
    }
    return table;
  }

  public final @Nullable TypeDefinition typeNamed(String namespace, String localName) {
    int number = typeNames().numberOf(namespace, localName);
    if (number < 0 && namespace.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
      number = BuiltinRows.numberOf(localName, xsd11);
    }
    return number < 0 ? null : type(number);
  }

  final @Nullable QName typeName(int number) {
    return number < BuiltinRows.SIZE ? BuiltinRows.name(number) : typeNames().all().get(number);
  }
}
