package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.batch.Limits;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.runtime.factory.JaxpSettings;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** The features and properties of a compiling factory: JAXP's, and those of xsdc. */
final class FactorySettings {
  static final String LENIENT = "dev.xsdc.lenient";
  static final String LIMIT = "dev.xsdc.limit.";
  static final String CACHE = "dev.xsdc.cache";

  private final XsdVersion version;
  private final JaxpSettings jaxp = new JaxpSettings();
  private final Map<SchemaLimit, Integer> limits = new EnumMap<>(SchemaLimit.class);

  // A framework makes its own factory, which only system properties reach.
  private boolean lenient = Boolean.getBoolean(LENIENT);
  private String cache = System.getProperty(CACHE, "");

  FactorySettings(XsdVersion version) {
    this.version = version;
  }

  JaxpSettings jaxp() {
    return jaxp;
  }

  CompilerOptions options() throws SAXNotSupportedException {
    Map<SchemaLimit, Integer> all = new EnumMap<>(SchemaLimit.class);
    for (SchemaLimit limit : SchemaLimit.values()) {
      int value = limit(limit);
      if (value != limit.defaultValue()) {
        all.put(limit, value);
      }
    }
    return CompilerOptions.of(version)
        .withLenient(lenient)
        .withLimits(all)
        .withCatalogs(
            usesCatalogs() ? addresses(jaxp.text(JaxpSettings.CATALOG_FILES)) : List.of());
  }

  /** Whether a reference that no catalog maps is an error. */
  boolean requiresCatalogEntries() {
    return usesCatalogs() && jaxp.text(JaxpSettings.CATALOG_RESOLVE).equals("strict");
  }

  private boolean usesCatalogs() {
    return jaxp.isOn(XMLConstants.USE_CATALOG) && !jaxp.text(JaxpSettings.CATALOG_FILES).isBlank();
  }

  /** Where compiled validators are kept; null if nowhere. */
  @Nullable Path cacheFolder() throws SAXNotSupportedException {
    try {
      return cache.isEmpty() ? null : Path.of(cache);
    } catch (InvalidPathException e) {
      throw new SAXNotSupportedException(CACHE + " must name a folder: " + e.getMessage());
    }
  }

  boolean feature(String name) throws SAXNotRecognizedException {
    return name.equals(LENIENT) ? lenient : jaxp.feature(name);
  }

  void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (name.equals(LENIENT)) {
      lenient = value;
    } else {
      jaxp.setFeature(name, value);
    }
  }

  Object property(String name) throws SAXNotRecognizedException {
    SchemaLimit limit = limitNamed(name);
    if (limit == null) {
      return name.equals(CACHE) ? cache : jaxp.property(name);
    }
    return limits.containsKey(limit)
        ? limits.get(limit).toString()
        : System.getProperty(name, Integer.toString(limit.defaultValue()));
  }

  void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    SchemaLimit limit = limitNamed(name);
    if (limit != null) {
      limits.put(limit, parse(limit, String.valueOf(value)));
    } else if (name.equals(CACHE)) {
      cache = folderName(value);
    } else {
      if (name.equals(JaxpSettings.CATALOG_FILES) && value instanceof String list) {
        addresses(list);
      }
      jaxp.setProperty(name, value);
    }
  }

  private int limit(SchemaLimit limit) throws SAXNotSupportedException {
    Integer set = limits.get(limit);
    if (set != null) {
      return set;
    }
    String system = System.getProperty(LIMIT + limit.setting());
    return system == null ? limit.defaultValue() : parse(limit, system);
  }

  private static @Nullable SchemaLimit limitNamed(String name) {
    for (SchemaLimit limit : SchemaLimit.values()) {
      if (name.equals(LIMIT + limit.setting())) {
        return limit;
      }
    }
    return null;
  }

  private static int parse(SchemaLimit limit, String value) throws SAXNotSupportedException {
    try {
      return Limits.parse(Map.of(limit.setting(), value))
          .schemas()
          .getOrDefault(limit, limit.defaultValue());
    } catch (IllegalArgumentException e) {
      throw new SAXNotSupportedException(e.getMessage());
    }
  }

  private static String folderName(@Nullable Object value) throws SAXNotSupportedException {
    if (value instanceof String || value instanceof Path || value instanceof File) {
      return value.toString();
    }
    if (value != null) {
      throw new SAXNotSupportedException(CACHE + " must be a String, a Path or a File");
    }
    return "";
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
