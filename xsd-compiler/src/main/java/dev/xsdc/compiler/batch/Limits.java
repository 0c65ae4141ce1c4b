package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The limits that a user has set by name, for schemas and for documents.
 *
 * @param documents the default options, with the limits on documents applied
 */
public record Limits(Map<SchemaLimit, Integer> schemas, ValidationOptions documents) {
  /**
   * Reads settings such as {@code valueLength=1000}. Case, hyphens and underscores in a name do not
   * matter.
   *
   * @throws IllegalArgumentException for an unknown name, or a value that is no positive number
   */
  public static Limits parse(Map<String, String> settings) {
    Map<SchemaLimit, Integer> schemas = new EnumMap<>(SchemaLimit.class);
    ValidationOptions documents = ValidationOptions.defaults();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String name = setting.getKey();
      SchemaLimit onSchemas = find(SchemaLimit.values(), name);
      Limit onDocuments = find(Limit.values(), name);
      if (onSchemas != null) {
        schemas.put(onSchemas, positive(name, setting.getValue()));
      } else if (onDocuments != null) {
        documents = documents.withLimit(onDocuments, positive(name, setting.getValue()));
      } else {
        throw new IllegalArgumentException(
            "there is no limit \"" + name + "\"; the limits are " + String.join(", ", names()));
      }
    }
    return new Limits(schemas, documents);
  }

  /** Why the limits on documents do nothing where no document is read; empty if none is changed. */
  public Optional<String> withoutDocuments() {
    return Stream.of(Limit.values())
        .filter(limit -> documents.limit(limit) != limit.defaultValue())
        .findFirst()
        .map(
            limit ->
                "the limit "
                    + name(limit)
                    + " applies to documents, and is no part of a generated validator; the application sets it with ValidationOptions.withLimit");
  }

  private static List<String> names() {
    return Stream.<Enum<?>>concat(Stream.of(SchemaLimit.values()), Stream.of(Limit.values()))
        .map(Limits::name)
        .toList();
  }

  /** The name in camel case. */
  static String name(Enum<?> limit) {
    return Pattern.compile("_(.)")
        .matcher(limit.name().toLowerCase(Locale.ROOT))
        .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
  }

  private static <E extends Enum<E>> @Nullable E find(E[] limits, String name) {
    String bare = name.replace("-", "").replace("_", "");
    return Stream.of(limits)
        .filter(limit -> name(limit).equalsIgnoreCase(bare))
        .findAny()
        .orElse(null);
  }

  private static int positive(String name, @Nullable String value) {
    if (value == null
        || !value.matches("0*[1-9][0-9]{0,9}")
        || Long.parseLong(value) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the limit "
              + name
              + " must be a number from 1 to "
              + Integer.MAX_VALUE
              + ", but is \""
              + Objects.toString(value, "")
              + "\"");
    }
    return Integer.parseInt(value);
  }
}
