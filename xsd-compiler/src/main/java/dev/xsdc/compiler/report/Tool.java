package dev.xsdc.compiler.report;

import dev.xsdc.compiler.options.Remedy;
import java.util.List;
import java.util.Optional;

/** The program that a user has run. It gives advice in terms of its own settings. */
public enum Tool {
  COMMAND_LINE(
      "--lenient", "--xsd-version %s", "--limit %s=N", "--catalog FILE", "\"xsdc vendor\""),
  XMLLINT(
      "\"xsdc validate --lenient\"",
      "\"xsdc validate --xsd-version %s\"",
      "\"xsdc validate --limit %s=N\"",
      "XML_CATALOG_FILES",
      "\"xsdc vendor\""),
  MAVEN(
      "<lenient>true</lenient>",
      "<xsdVersion>%s</xsdVersion>",
      "<limits><%1$s>N</%1$s></limits>",
      "<catalogs>",
      "\"mvn xsd:vendor\""),
  GRADLE(
      "xsdc { lenient = true }",
      "xsdc { xsdVersion = \"%s\" }",
      "xsdc { limits.put(\"%s\", N) }",
      "xsdc { catalogs.add(FILE) }",
      "\"gradle vendorXsd\"");

  private static final int NAMED_AT_MOST = 3;

  private final String lenient;
  private final String version;
  private final String limit;
  private final String catalog;
  private final String vendor;

  Tool(String lenient, String version, String limit, String catalog, String vendor) {
    this.lenient = lenient;
    this.version = version;
    this.limit = limit;
    this.catalog = catalog;
    this.vendor = vendor;
  }

  /** How to set the limit of this name. */
  public String limitSetting(String name) {
    return limit.formatted(name);
  }

  /** The message of a failure, followed by the setting that would avoid it, if there is one. */
  public String withAdvice(String failure, Optional<Remedy> remedy) {
    return remedy.map(found -> failure + "; " + advice(found)).orElse(failure);
  }

  public String advice(Remedy remedy) {
    if (remedy instanceof Remedy.Version other) {
      return "the schema compiles with " + version.formatted(other.version());
    } else if (remedy instanceof Remedy.HigherLimit higher) {
      return "raise the limit with " + limitSetting(higher.limit().setting());
    } else if (remedy instanceof Remedy.CatalogEntries entries) {
      return catalogAdvice(entries.identifiers());
    }
    return "the schema compiles, with warnings, with " + lenient;
  }

  private String catalogAdvice(List<String> identifiers) {
    int more = identifiers.size() - NAMED_AT_MOST;
    String names =
        more > 0
            ? String.join(", ", identifiers.subList(0, NAMED_AT_MOST)) + " and " + more + " more"
            : String.join(", ", identifiers);
    boolean onTheWeb = identifiers.stream().anyMatch(each -> each.matches("(?i)https?:.*"));
    return ("map " + names + " in a catalog (" + catalog + ")")
        + (onTheWeb ? ", or run " + vendor + " to download what the schema imports" : "");
  }
}
