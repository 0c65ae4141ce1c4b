package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.batch.Limits;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** The features and properties of a factory. */
final class FactorySettings {
  private static final String XERCES = "http://apache.org/xml/features/";
  private static final String LENIENT = "dev.xsdc.lenient";
  private static final String LIMIT = "dev.xsdc.limit.";
  private static final String DISALLOW_DOCTYPE = XERCES + "disallow-doctype-decl";
  private static final String LOCALE = "http://apache.org/xml/properties/locale";
  private static final String CATALOG_FILES = "javax.xml.catalog.files";

  /** What is a switch in Xerces, and always on here. */
  private static final Set<String> ALWAYS_ON =
      Set.of(
          XERCES + "validation/schema-full-checking",
          XERCES + "validation/cta-full-xpath-checking",
          XERCES + "honour-all-schemaLocations");

  private final XsdVersion version;
  private final Map<String, Boolean> features = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();
  private final Map<SchemaLimit, Integer> limits = new EnumMap<>(SchemaLimit.class);
  private List<URI> catalogs = List.of();

  FactorySettings(XsdVersion version) {
    this.version = version;
    features.put(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    features.put(XMLConstants.USE_CATALOG, true);
    features.put(LENIENT, false);
    features.put(DISALLOW_DOCTYPE, false);
    ALWAYS_ON.forEach(name -> features.put(name, true));
    properties.put(CATALOG_FILES, "");
    for (SchemaLimit limit : SchemaLimit.values()) {
      properties.put(LIMIT + limit.setting(), Integer.toString(limit.defaultValue()));
    }
    properties.put(
        XMLConstants.ACCESS_EXTERNAL_DTD, System.getProperty("javax.xml.accessExternalDTD", "all"));
    properties.put(
        XMLConstants.ACCESS_EXTERNAL_SCHEMA,
        System.getProperty("javax.xml.accessExternalSchema", "all"));
  }

  CompilerOptions options() {
    return CompilerOptions.of(version)
        .withLenient(isOn(LENIENT))
        .withLimits(limits)
        .withCatalogs(isOn(XMLConstants.USE_CATALOG) ? catalogs : List.of());
  }

  boolean isDoctypeAllowed() {
    return !isOn(DISALLOW_DOCTYPE);
  }

  /** Whether an access property lists a protocol, such as {@code file} or {@code jar:file}. */
  boolean allows(String property, String protocol) {
    // As in the JDK, "file" covers the jars that are files.
    return Arrays.stream(properties.getOrDefault(property, "").split(",", -1))
        .map(entry -> entry.strip().toLowerCase(Locale.ROOT))
        .anyMatch(
            entry ->
                entry.equals("all")
                    || entry.equals("file")
                    || entry.equals(protocol)
                    || protocol.startsWith(entry + ":"));
  }

  boolean feature(String name) throws SAXNotRecognizedException {
    return known(features, name);
  }

  void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (feature(name) != value && ALWAYS_ON.contains(name)) {
      throw new SAXNotSupportedException(
          name + " is always on in xsdc; to let common schema faults through, set " + LENIENT);
    }
    features.put(name, value);
  }

  Object property(String name) throws SAXNotRecognizedException {
    return name.equals(LOCALE) ? Locale.ENGLISH : known(properties, name);
  }

  void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (name.equals(LOCALE)) {
      // As in Xerces, a language without a translation gets English.
      return;
    }
    known(properties, name);
    if (name.startsWith(LIMIT)) {
      setLimit(name, String.valueOf(value));
      return;
    }
    if (!(value instanceof String text)) {
      throw new SAXNotSupportedException(name + " must be a String");
    }
    if (name.equals(CATALOG_FILES)) {
      catalogs = addresses(text);
    }
    properties.put(name, text);
  }

  private void setLimit(String name, String value) throws SAXNotSupportedException {
    try {
      limits.putAll(Limits.parse(Map.of(name.substring(LIMIT.length()), value)).schemas());
    } catch (IllegalArgumentException e) {
      throw new SAXNotSupportedException(e.getMessage());
    }
    properties.put(name, value);
  }

  private boolean isOn(String feature) {
    return features.getOrDefault(feature, false);
  }

  private static <T> T known(Map<String, T> settings, String name)
      throws SAXNotRecognizedException {
    T value = settings.get(Objects.requireNonNull(name, "name"));
    if (value == null) {
      throw new SAXNotRecognizedException(name);
    }
    return value;
  }

  private static List<URI> addresses(String list) throws SAXNotSupportedException {
    List<URI> addresses = new ArrayList<>();
    for (String entry : list.split(";", -1)) {
      try {
        if (!entry.isBlank()) {
          addresses.add(SchemaSources.address(entry.strip()));
        }
      } catch (URISyntaxException e) {
        throw new SAXNotSupportedException("\"" + entry + "\" is not the address of a catalog");
      }
    }
    return addresses;
  }
}
