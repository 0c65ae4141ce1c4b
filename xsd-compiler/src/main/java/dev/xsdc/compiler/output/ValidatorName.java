package dev.xsdc.compiler.output;

import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * The name of a validator's public class. Its other source files are named {@code Name_1.java},
 * {@code Name_Names.java} and so on.
 */
public record ValidatorName(String qualified) {
  private static final Pattern PART_SUFFIX = Pattern.compile("_([0-9]+|Names[0-9]*|_Provider)$");
  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits");

  /** Generated code takes these from java.lang, and a class in its package would hide them. */
  private static final Set<String> IN_USE =
      Set.of(
          "Boolean",
          "Character",
          "Double",
          "Float",
          "Integer",
          "Long",
          "Math",
          "Object",
          "Override",
          "String",
          "SuppressWarnings");

  private static final String SOURCE_SUFFIX = ".java";

  /**
   * Checks the name.
   *
   * @throws IllegalArgumentException if no validator can have it
   */
  public ValidatorName {
    if (!SourceVersion.isName(qualified)
        || RESTRICTED.contains(simple(qualified))
        || qualified.startsWith("java.")
        || qualified.codePoints().anyMatch(c -> c == '$' || Character.isIdentifierIgnorable(c))) {
      throw new IllegalArgumentException(
          "\"" + qualified + "\" is not a usable class name; give one such as com.acme.Invoice");
    }
    if (hidesJavaLang(simple(qualified))) {
      throw new IllegalArgumentException(
          "the class name \""
              + qualified
              + "\" would hide java.lang."
              + simple(qualified)
              + ", which generated code needs");
    }
    if (PART_SUFFIX.matcher(qualified).find()) {
      throw new IllegalArgumentException(
          "the class name \""
              + qualified
              + "\" ends in _Names, in __Provider or in an underscore and a number, which xsdc keeps for its own classes");
    }
  }

  static boolean isUsable(String qualified) {
    try {
      return !new ValidatorName(qualified).qualified().isEmpty();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Whether a validator cannot have this simple name, although it is a good one for a class. */
  public static boolean hidesJavaLang(String simpleName) {
    return IN_USE.contains(simpleName);
  }

  private static String simple(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  /** The path of the public class's source file, relative to a source root. */
  String sourcePath() {
    return qualified.replace('.', '/') + SOURCE_SUFFIX;
  }

  /** Whether a file of this name, in the validator's package, would be one of the validator's. */
  boolean owns(String fileName) {
    if (!fileName.endsWith(SOURCE_SUFFIX)) {
      return false;
    }
    String className = fileName.substring(0, fileName.length() - SOURCE_SUFFIX.length());
    return PART_SUFFIX.matcher(className).replaceFirst("").equals(simple(qualified));
  }

  @Override
  public String toString() {
    return qualified;
  }
}
