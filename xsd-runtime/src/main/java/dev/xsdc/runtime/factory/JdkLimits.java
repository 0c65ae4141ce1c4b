package dev.xsdc.runtime.factory;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JDK's limits, under their old and new names, as views of ours. There, 0 means no limit. */
public final class JdkLimits {
  private static final String PREFIX = "jdk.xml.";
  private static final String OLD_PREFIX = "http://www.oracle.com/xml/jaxp/properties/";

  private static final Map<String, Limit> MAPPED =
      Map.of(
          "entityExpansionLimit", Limit.ENTITY_EXPANSIONS,
          "elementAttributeLimit", Limit.ATTRIBUTES,
          "totalEntitySizeLimit", Limit.ENTITY_TEXT,
          "maxElementDepth", Limit.DEPTH);

  /** These guard costs that xsdc does not have, or that its other limits bound. They stay 0. */
  private static final Set<String> UNMAPPED =
      Set.of(
          "maxOccurLimit",
          "maxGeneralEntitySizeLimit",
          "maxParameterEntitySizeLimit",
          "entityReplacementLimit",
          "maxXMLNameLimit");

  private JdkLimits() {}

  /** Whether a property is one of the JDK's limits. */
  public static boolean knows(String name) {
    return MAPPED.containsKey(bare(name)) || UNMAPPED.contains(bare(name));
  }

  /** The value of a limit, which the JDK gives as a string. */
  public static String get(ValidationOptions options, String name) {
    Limit limit = MAPPED.get(bare(name));
    return limit == null || options.limit(limit) == Integer.MAX_VALUE
        ? "0"
        : Integer.toString(options.limit(limit));
  }

  /**
   * The options with a limit changed.
   *
   * @throws NumberFormatException if the value is no integer, as in the JDK
   */
  public static ValidationOptions set(
      ValidationOptions options, String name, @Nullable Object value) {
    int number;
    try {
      number = Integer.parseInt(String.valueOf(value));
    } catch (NumberFormatException e) {
      throw new NumberFormatException(name + " must be an integer, but is \"" + value + "\"");
    }
    Limit limit = MAPPED.get(bare(name));
    return limit == null
        ? options
        : options.withLimit(limit, number > 0 ? number : Integer.MAX_VALUE);
  }

  /** The options with the limits that are set as system properties. */
  public static ValidationOptions fromSystem(ValidationOptions options) {
    ValidationOptions result = options;
    for (String name : MAPPED.keySet()) {
      String value = System.getProperty(PREFIX + name, "");
      if (!value.isEmpty()) {
        result = set(result, PREFIX + name, value);
      }
    }
    return result;
  }

  private static String bare(String name) {
    if (name.startsWith(PREFIX)) {
      return name.substring(PREFIX.length());
    }
    return name.startsWith(OLD_PREFIX) ? name.substring(OLD_PREFIX.length()) : "";
  }
}
