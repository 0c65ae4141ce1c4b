package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import org.jspecify.annotations.Nullable;

/** The attributes of the current element, without namespace declarations. */
public interface AttributesView {
  int size();

  /** The index of the attribute with this symbol, or -1. */
  int indexOf(int symbol);

  /** The symbol of the name; {@link NameTable#UNKNOWN} if the schema has no such name. */
  int symbol(int index);

  String namespaceUri(int index);

  String localName(int index);

  /** As written. A default takes a prefix that is in scope, and has none if there is none. */
  String qualifiedName(int index);

  /** The raw value. */
  String value(int index);

  /** The same value as a range. The start is negative if only {@link #value} has it. */
  char[] chars();

  int start(int index);

  int end(int index);

  /** Whether an attribute without a type was taken by a skip wildcard. */
  boolean isSkipped(int index);

  /** The use or global declaration that governs it; null for {@code xsi:} attributes too. */
  @Nullable AttributeUse use(int index);

  /** The governing type; null if there is none. */
  @Nullable TypeDefinition type(int index);

  /** The type of {@link #value}; null if there is none or the value is invalid. */
  @Nullable SimpleType valueType(int index);

  /** The context in which {@link #value} has its value; good until the next call. */
  ValueContext values(int index);

  boolean isDefaulted(int index);

  boolean isValid(int index);
}
