package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.factory.JdkLimits;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/**
 * What a caller can set on a validator. The switches that harden other validators are known, so
 * that code which sets them goes on working; xsdc reads no DTD unless it is given a way to.
 */
final class Settings {
  private static final String SAX = "http://xml.org/sax/features/";
  private static final String XERCES = "http://apache.org/xml/features/";
  private static final String NAMESPACE_PREFIXES = SAX + "namespace-prefixes";
  private static final String DISALLOW_DOCTYPE = XERCES + "disallow-doctype-decl";
  private static final String GENERAL_ENTITIES = SAX + "external-general-entities";
  private static final String PARAMETER_ENTITIES = SAX + "external-parameter-entities";
  private static final String LOAD_DTD = XERCES + "nonvalidating/load-external-dtd";
  private static final String LOCALE = "http://apache.org/xml/properties/locale";

  /** Known, so that code which sets them works. A validator looks nothing up in a catalog. */
  private static final Set<String> CATALOG_PROPERTIES =
      Set.of(
          "javax.xml.catalog.files",
          "javax.xml.catalog.prefer",
          "javax.xml.catalog.defer",
          "javax.xml.catalog.resolve");

  private final Map<String, String> catalogSettings = new HashMap<>(0);

  ValidationOptions options;
  @Nullable ErrorHandler errorHandler;

  /** Asked only for DTDs and entities: a generated validator needs no schema document. */
  @Nullable LSResourceResolver resourceResolver;

  boolean namespacePrefixes;
  private boolean secureProcessing = true;
  String externalDtdAccess = "";

  /** The switches for DTDs and entities that the caller has set. */
  private final Map<String, Boolean> entitySwitches = new HashMap<>(0);

  private String externalSchemaAccess = "";

  Settings(ValidationOptions options) {
    this.options = options;
  }

  /** The options, with the ways to DTDs and entities that these settings add. */
  ValidationOptions readingOptions() {
    boolean hasSay =
        resourceResolver != null || !externalDtdAccess.isEmpty() || !entitySwitches.isEmpty();
    boolean hasWay =
        resourceResolver != null
            || !externalDtdAccess.isEmpty()
            || options.entityResolver() != null;
    return hasSay && hasWay ? options.withEntityResolver(new DtdAccess(this)) : options;
  }

  /** Whether the caller has switched off the kind of entity that has this SAX name. */
  boolean forbidsEntity(String name) {
    return !entitySwitches.getOrDefault(
        name.equals("[dtd]")
            ? LOAD_DTD
            : name.startsWith("%") ? PARAMETER_ENTITIES : GENERAL_ENTITIES,
        true);
  }

  boolean feature(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case XMLConstants.FEATURE_SECURE_PROCESSING -> secureProcessing;
      case NAMESPACE_PREFIXES -> namespacePrefixes;
      case DISALLOW_DOCTYPE -> !options.isDoctypeAllowed();
      case SAX + "namespaces", XERCES + "validation/schema", SAX + "validation" -> true;
      case XMLConstants.USE_CATALOG -> false;
      case GENERAL_ENTITIES, PARAMETER_ENTITIES, LOAD_DTD ->
          entitySwitches.getOrDefault(name, false);
      default -> throw new SAXNotRecognizedException(name);
    };
  }

  void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    switch (name) {
      case XMLConstants.FEATURE_SECURE_PROCESSING -> secureProcessing = value;
      case NAMESPACE_PREFIXES -> namespacePrefixes = value;
      case GENERAL_ENTITIES, PARAMETER_ENTITIES, LOAD_DTD -> entitySwitches.put(name, value);
      case DISALLOW_DOCTYPE -> options = options.withDoctypeAllowed(!value);
      default -> {
        if (feature(name) != value) {
          throw new SAXNotSupportedException(name + " is always " + !value + " in xsdc");
        }
      }
    }
  }

  @Nullable Object property(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case LOCALE -> Locale.ENGLISH;
      case XMLConstants.ACCESS_EXTERNAL_DTD -> externalDtdAccess;
      case XMLConstants.ACCESS_EXTERNAL_SCHEMA -> externalSchemaAccess;
      default ->
          CATALOG_PROPERTIES.contains(name)
              ? catalogSettings.get(name)
              : JdkLimits.get(options, limitName(name));
    };
  }

  private static String limitName(String name) throws SAXNotRecognizedException {
    if (!JdkLimits.knows(name)) {
      throw new SAXNotRecognizedException(name);
    }
    return name;
  }

  void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    switch (name) {
      // As in Xerces, a language without a translation gets English.
      case LOCALE -> {}
      case XMLConstants.ACCESS_EXTERNAL_DTD -> externalDtdAccess = string(name, value);
      case XMLConstants.ACCESS_EXTERNAL_SCHEMA -> externalSchemaAccess = string(name, value);
      default -> {
        if (CATALOG_PROPERTIES.contains(name)) {
          catalogSettings.put(name, string(name, value));
        } else {
          options = JdkLimits.set(options, limitName(name), value);
        }
      }
    }
  }

  private static String string(String name, @Nullable Object value)
      throws SAXNotSupportedException {
    if (value instanceof String text) {
      return text;
    }
    throw new SAXNotSupportedException(name + " must be a String");
  }
}
