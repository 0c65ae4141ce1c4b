package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The current element, as assertions, type tests and observers see it. One object serves all
 * elements, so it is good only during the call that hands it over.
 */
public interface ElementView {
  /** The symbol of the name; {@link NameTable#UNKNOWN} if the schema has no such name. */
  int symbol();

  String namespaceUri();

  String localName();

  String qualifiedName();

  /** 1 for the document element. */
  int depth();

  /** The line that the locator gave for the start tag. */
  int line();

  int column();

  /** An XPath to the element. */
  String path();

  @Nullable ElementDeclaration declaration();

  /** The governing type; null if the element is skipped, or lax and without one. */
  @Nullable TypeDefinition type();

  /** Whether a wildcard, or an error, took the element out of validation. */
  boolean isSkipped();

  boolean isNil();

  /** Whether the element and its content have given no error so far. */
  boolean isValid();

  /**
   * The attributes; at the start of the element only. A type test sees the specified and inherited
   * ones, untyped. All others see the specified ones, then those that have a default.
   */
  AttributesView attributes();

  /** At the end: the raw text of simple content, or the default that stands for it; else "". */
  String text();

  /** The same text as a range. The start is negative if only {@link #text} has it. */
  char[] textChars();

  int textStart();

  int textEnd();

  /** At the end: whether the element was empty and took its declaration's default. */
  boolean isDefaulted();

  /** At the end: the type of {@link #text}; null if it is not simple, is nil or is invalid. */
  @Nullable SimpleType valueType();

  /** The context in which {@link #text} has its value. */
  ValueContext values();

  /** The namespaces in scope, by prefix; made anew only when they change. */
  Map<String, String> namespaces();

  /** How many errors the document has given so far. */
  long errorCount();

  /** The system identifier of the document. */
  @Nullable String documentUri();

  /** The element's [base URI]: that of the document, under each {@code xml:base} down to here. */
  @Nullable String baseUri();

  /** Reports an error at the start tag of this element. */
  void report(String code, String message, Rule rule);
}
