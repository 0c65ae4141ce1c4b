package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.ValidationOptions;
import java.util.Locale;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/**
 * What a caller can set on a validator. The switches that harden other validators are known, so
 * that code which sets them goes on working; xsdc is hardened whatever they say.
 */
final class Settings {
  private static final String SAX = "http://xml.org/sax/features/";
  private static final String XERCES = "http://apache.org/xml/features/";
  private static final String NAMESPACE_PREFIXES = SAX + "namespace-prefixes";
  private static final String DISALLOW_DOCTYPE = XERCES + "disallow-doctype-decl";
  private static final String LOCALE = "http://apache.org/xml/properties/locale";

  ValidationOptions options;
  @Nullable ErrorHandler errorHandler;

  /** Kept for the caller, and never asked: a generated validator needs no resource. */
  @Nullable LSResourceResolver resourceResolver;

  boolean namespacePrefixes;
  private boolean secureProcessing = true;
  private String externalDtdAccess = "";
  private String externalSchemaAccess = "";

  Settings(ValidationOptions options) {
    this.options = options;
  }

  boolean feature(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case XMLConstants.FEATURE_SECURE_PROCESSING -> secureProcessing;
      case NAMESPACE_PREFIXES -> namespacePrefixes;
      case DISALLOW_DOCTYPE -> !options.isDoctypeAllowed();
      case SAX + "namespaces", XERCES + "validation/schema", SAX + "validation" -> true;
      case XMLConstants.USE_CATALOG,
          SAX + "external-general-entities",
          SAX + "external-parameter-entities",
          XERCES + "nonvalidating/load-external-dtd" ->
          false;
      default -> throw new SAXNotRecognizedException(name);
    };
  }

  void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    switch (name) {
      case XMLConstants.FEATURE_SECURE_PROCESSING -> secureProcessing = value;
      case NAMESPACE_PREFIXES -> namespacePrefixes = value;
      case DISALLOW_DOCTYPE -> options = options.withDoctypeAllowed(!value);
      default -> {
        if (feature(name) != value) {
          throw new SAXNotSupportedException(name + " is always " + !value + " in xsdc");
        }
      }
    }
  }

  Object property(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case LOCALE -> Locale.ENGLISH;
      case XMLConstants.ACCESS_EXTERNAL_DTD -> externalDtdAccess;
      case XMLConstants.ACCESS_EXTERNAL_SCHEMA -> externalSchemaAccess;
      default -> throw new SAXNotRecognizedException(name);
    };
  }

  void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    switch (name) {
      // As in Xerces, a language without a translation gets English.
      case LOCALE -> {}
      case XMLConstants.ACCESS_EXTERNAL_DTD -> externalDtdAccess = protocols(name, value);
      case XMLConstants.ACCESS_EXTERNAL_SCHEMA -> externalSchemaAccess = protocols(name, value);
      default -> throw new SAXNotRecognizedException(name);
    }
  }

  private static String protocols(String name, @Nullable Object value)
      throws SAXNotSupportedException {
    if (value instanceof String list) {
      return list;
    }
    throw new SAXNotSupportedException(name + " must be a String");
  }
}
