package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes that the DTD declares for one element (XML 1.0, 3.3). */
public final class AttributeList {
  /**
   * An attribute with a default.
   *
   * @param unknown a reference in the value whose text is not known
   */
  public record Default(String name, String value, ReferenceReader.@Nullable Unknown unknown) {}

  public final List<Default> defaults = new ArrayList<>();

  /** For each attribute, whether its type is any but CDATA. */
  private final Map<String, Boolean> tokenized = new HashMap<>();

  /** The first declaration of a name is binding. */
  void declare(
      String name,
      boolean isTokenized,
      @Nullable String value,
      ReferenceReader.@Nullable Unknown unknown) {
    if (tokenized.putIfAbsent(name, isTokenized) == null && value != null) {
      defaults.add(new Default(name, isTokenized ? collapse(value) : value, unknown));
    }
  }

  int size() {
    return tokenized.size();
  }

  public boolean isTokenized(Name attribute) {
    return tokenized.getOrDefault(attribute.written, false);
  }

  /** The further normalization of a tokenized value, which concerns spaces alone (3.3.3). */
  public static String collapse(String value) {
    StringBuilder collapsed = new StringBuilder(value.length());
    boolean owesSpace = false;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c != ' ') {
        collapsed.append(owesSpace && collapsed.length() > 0 ? " " : "").append(c);
      }
      owesSpace = c == ' ';
    }
    return collapsed.toString();
  }
}
