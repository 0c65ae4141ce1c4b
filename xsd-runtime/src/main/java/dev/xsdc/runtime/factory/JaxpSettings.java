package dev.xsdc.runtime.factory;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationOptions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** The features and properties of the JDK's schema factory, which each of ours takes too. */
public final class JaxpSettings {
  public static final String CATALOG_FILES = "javax.xml.catalog.files";
  public static final String CATALOG_RESOLVE = "javax.xml.catalog.resolve";

  private static final String XERCES = "http://apache.org/xml/features/";
  private static final String DISALLOW_DOCTYPE = XERCES + "disallow-doctype-decl";
  private static final String LOCALE = "http://apache.org/xml/properties/locale";

  /** What is a switch in Xerces, and always on here. */
  private static final Set<String> ALWAYS_ON =
      Set.of(
          XERCES + "validation/schema-full-checking",
          XERCES + "validation/cta-full-xpath-checking",
          XERCES + "honour-all-schemaLocations",
          "http://javax.xml.transform.stream.StreamSource/feature",
          "http://javax.xml.transform.sax.SAXSource/feature",
          "http://javax.xml.transform.dom.DOMSource/feature",
          "http://javax.xml.transform.stax.StAXSource/feature");

  /** The values that a property may have; the first is its default. */
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          CATALOG_RESOLVE,
          List.of("continue", "strict", "ignore"),
          "javax.xml.catalog.prefer",
          List.of("public", "system"),
          "javax.xml.catalog.defer",
          List.of("true", "false"));

  private final Map<String, Boolean> features = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();

  /** In the order in which they were set, since each limit has two names. */
  private final Map<String, String> limits = new LinkedHashMap<>();

  /** Starts from the system properties, as the JDK's factory does. */
  public JaxpSettings() {
    features.put(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    features.put(
        XMLConstants.USE_CATALOG, !"false".equals(System.getProperty("javax.xml.useCatalog")));
    features.put(DISALLOW_DOCTYPE, false);
    features.put("jdk.xml.overrideDefaultParser", false);
    for (String name : ALWAYS_ON) {
      features.put(name, true);
    }
    for (Map.Entry<String, List<String>> choice : CHOICES.entrySet()) {
      properties.put(
          choice.getKey(), System.getProperty(choice.getKey(), choice.getValue().get(0)));
    }
    properties.put(CATALOG_FILES, System.getProperty(CATALOG_FILES, ""));
    properties.put(
        XMLConstants.ACCESS_EXTERNAL_DTD, System.getProperty("javax.xml.accessExternalDTD", "all"));
    properties.put(
        XMLConstants.ACCESS_EXTERNAL_SCHEMA,
        System.getProperty("javax.xml.accessExternalSchema", "all"));
  }

  /** The schema, with the settings that a factory passes on to its validators. */
  public CompiledSchema applyTo(CompiledSchema schema) {
    ValidationOptions options = withLimits(schema.options());
    return schema.withOptions(isOn(DISALLOW_DOCTYPE) ? options.withDoctypeAllowed(false) : options);
  }

  private ValidationOptions withLimits(ValidationOptions options) {
    ValidationOptions result = JdkLimits.fromSystem(options);
    for (Map.Entry<String, String> limit : limits.entrySet()) {
      result = JdkLimits.set(result, limit.getKey(), limit.getValue());
    }
    return result;
  }

  /** What an access property must list for an address. As in the JDK, a jar counts as its file. */
  public static String protocol(String address) {
    String lower = address.toLowerCase(Locale.ROOT);
    String outer = lower.startsWith("jar:") ? lower.substring("jar:".length()) : lower;
    return outer.contains(":") ? outer.substring(0, outer.indexOf(':')) : "file";
  }

  /** Whether {@code ACCESS_EXTERNAL_SCHEMA} or {@code ACCESS_EXTERNAL_DTD} allows an address. */
  public boolean allows(String property, String address) {
    String protocol = protocol(address);
    boolean inJar = address.regionMatches(true, 0, "jar:", 0, "jar:".length());
    for (String listed : text(property).toLowerCase(Locale.ROOT).split(",", -1)) {
      String entry = listed.strip();
      if (entry.equals("all")
          || entry.equals(protocol)
          || (inJar && (entry.equals("jar") || entry.equals("jar:" + protocol)))) {
        return true;
      }
    }
    return false;
  }

  public boolean isOn(String feature) {
    return features.getOrDefault(feature, false);
  }

  public String text(String property) {
    return properties.getOrDefault(property, "");
  }

  public boolean feature(String name) throws SAXNotRecognizedException {
    return known(features, name);
  }

  public void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (feature(name) != value && ALWAYS_ON.contains(name)) {
      throw new SAXNotSupportedException(
          name + " is always on in xsdc; its lenient option lets common schema faults through");
    }
    features.put(name, value);
  }

  public Object property(String name) throws SAXNotRecognizedException {
    if (JdkLimits.knows(name)) {
      return JdkLimits.get(withLimits(ValidationOptions.defaults()), name);
    }
    return name.equals(LOCALE) ? Locale.ENGLISH : known(properties, name);
  }

  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (JdkLimits.knows(name)) {
      ValidationOptions checked = JdkLimits.set(ValidationOptions.defaults(), name, value);
      limits.remove(name);
      limits.put(name, JdkLimits.get(checked, name));
      return;
    }
    if (name.equals(LOCALE)) {
      // As in Xerces, a language without a translation gets English.
      return;
    }
    known(properties, name);
    if (!(value instanceof String text)) {
      throw new SAXNotSupportedException(name + " must be a String");
    }
    List<String> choices = CHOICES.get(name);
    if (choices != null && !choices.contains(text)) {
      throw new SAXNotSupportedException(name + " must be one of " + choices + ", but is " + text);
    }
    properties.put(name, text);
  }

  private static <T> T known(Map<String, T> settings, String name)
      throws SAXNotRecognizedException {
    T value = settings.get(Objects.requireNonNull(name, "name"));
    if (value == null) {
      throw new SAXNotRecognizedException(name);
    }
    return value;
  }
}
