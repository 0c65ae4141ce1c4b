package dev.xsdc.runtime;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element or attribute, with what validation has found. Only the runtime implements this, and a
 * later release may add methods.
 */
public interface InfosetNode {
  /** The specification's [validity]. */
  enum Validity {
    /** It has a type, and neither it nor anything in it has an error. */
    VALID,
    /** It, or something in it, has an error. */
    INVALID,
    /** It has no type: a wildcard let it through, or an error took it out of validation. */
    NOT_KNOWN
  }

  /** The specification's [validation attempted]. */
  enum Attempted {
    /** It and all in it were checked against a type. */
    FULL,
    /** Some of it was. */
    PARTIAL,
    /** None of it was. */
    NONE
  }

  /**
   * An element or attribute declaration.
   *
   * @param name the declared name
   * @param isGlobal whether it stands at the top level of its schema document
   * @param schemaFile the schema document's name; null if it is built in
   * @param schemaLine the line there, or -1
   */
  record Declaration(QName name, boolean isGlobal, @Nullable String schemaFile, int schemaLine) {}

  /** A type definition. Two are equal if they are the same type of the same schema. */
  interface Type {
    /** Returns the name, or null if the type is anonymous. */
    @Nullable QName name();

    /** Returns whether it is a simple type. */
    boolean isSimple();

    /** Returns the type that it is derived from, or null for {@code xs:anyType}. */
    @Nullable Type base();

    /** Returns the schema document's name, or null if the type is built in. */
    @Nullable String schemaFile();

    /** Returns the line in {@link #schemaFile()}, or -1. */
    int schemaLine();
  }

  /** Returns the name, with the prefix that the document uses. */
  QName name();

  /** Returns an XPath to the node, as in {@link ValidationError#path()}. */
  String path();

  /** Returns the line of the start tag, or -1 if the source has no lines. */
  int line();

  /** Returns the column of the start tag, or -1 if the source has no lines. */
  int column();

  /** Returns the validity; for an element that has only started, as far as it has been read. */
  Validity validity();

  /** Returns how much was checked; for an element that has only started, of its start tag. */
  Attempted attempted();

  /** Returns the governing declaration, or null if there is none. */
  @Nullable Declaration declaration();

  /** Returns the governing type, after {@code xsi:type} and alternatives; null if there is none. */
  @Nullable Type type();

  /** Returns the member of a union that took the value; null if there is no union or no value. */
  @Nullable Type memberType();

  /** Returns whether this is an element with {@code xsi:nil="true"} that may have it. */
  boolean isNil();

  /** Returns whether the value comes from the schema, and not from the document. */
  boolean isDefaulted();

  /** Returns the value after white space is normalized; null unless it is simple and valid. */
  @Nullable String normalizedValue();

  /**
   * Returns the value as a Java object; null unless it is simple and valid.
   *
   * <table>
   *   <caption>Classes of values</caption>
   *   <tr><th>Type<th>Class
   *   <tr><td>string, anyURI, anySimpleType<td>{@code String}
   *   <tr><td>boolean, float, double<td>{@code Boolean}, {@code Float}, {@code Double}
   *   <tr><td>integer and all below it<td>{@code BigInteger}
   *   <tr><td>other decimals<td>{@code BigDecimal}
   *   <tr><td>QName, NOTATION<td>{@code QName}
   *   <tr><td>hexBinary, base64Binary<td>{@code byte[]}
   *   <tr><td>dates and times<td>{@link java.time.temporal.TemporalAccessor}, with the fields that
   *       the value has: pass it to {@code LocalDate.from} or {@code OffsetDateTime.from}
   *   <tr><td>durations<td>{@link java.time.temporal.TemporalAmount}
   *   <tr><td>lists<td>a {@code List} of the above
   * </table>
   */
  @Nullable Object typedValue();
}
