package dev.xsdc.compiler.batch;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

/** Reads the names that users give for elements, types and facets. */
public final class ExpandedNames {
  private static final Pattern FORM = Pattern.compile("(?:Q?\\{([^{}]*)})?([^\\s{}:/<>]+)");

  private ExpandedNames() {}

  /**
   * The name written as <code>{namespace}local</code> or {@code local}.
   *
   * @throws IllegalArgumentException if it has neither form
   */
  public static QName parse(String text) {
    Matcher name = FORM.matcher(text);
    if (!name.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a name; write {namespace}name, with no prefix");
    }
    return new QName(Objects.toString(name.group(1), ""), name.group(2));
  }
}
