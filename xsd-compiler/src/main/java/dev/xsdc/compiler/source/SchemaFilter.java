package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Applies conditional inclusion to the text of a schema document, and leaves the rest as it is. */
public final class SchemaFilter {
  /**
   * An element that was ruled out.
   *
   * @param element its name, in angle brackets
   */
  public record Dropped(Location location, String element, String reason) {
    @Override
    public String toString() {
      return location + ": dropped " + element + ": " + reason;
    }
  }

  /**
   * The outcome of filtering.
   *
   * @param text the filtered document, to be written as UTF-8; null after an error
   */
  public record Result(
      @Nullable String text, List<Dropped> dropped, List<Diagnostic> diagnostics) {}

  private final ConditionalInclusion conditions;

  /** A filter for any version, with the built-in types and facets of that version and more. */
  public SchemaFilter(BigDecimal version, Set<QName> extraTypes, Set<QName> extraFacets) {
    this.conditions =
        new ConditionalInclusion(version, Set.copyOf(extraTypes), Set.copyOf(extraFacets));
  }

  /** Filters a document. The catalogs find it, and its DTD and entities, as for the compiler. */
  public Result filter(SchemaInput input, List<URI> catalogs) {
    Diagnostics diagnostics = new Diagnostics(false);
    try {
      CompilerOptions options = CompilerOptions.of(XsdVersion.V1_1).withCatalogs(catalogs);
      XmlElement root =
          new SchemaReader(
                  options,
                  SchemaResolver.NONE,
                  new Sources(),
                  ImportedNamespaces.fromAllLocations(),
                  diagnostics)
              .readUnfiltered(input);
      List<ConditionalInclusion.Removal> removals = conditions.apply(root, diagnostics);
      String text = cut(root, removals);
      if (!diagnostics.hasErrors()) {
        List<Dropped> dropped =
            removals.stream()
                .map(r -> new Dropped(r.element().location(), r.element().tag(), r.reason()))
                .toList();
        return new Result(declareUtf8(text), dropped, diagnostics.all());
      }
    } catch (SourceException e) {
      e.reportTo(diagnostics);
    } catch (IOException e) {
      diagnostics.error(
          new Location(input.name(), 0, 0),
          SchemaReader.UNREADABLE,
          "cannot read the schema: " + e.getMessage());
    }
    return new Result(null, List.of(), diagnostics.all());
  }

  private static String cut(XmlElement root, List<ConditionalInclusion.Removal> removals)
      throws SourceException {
    String text = root.source().text();
    StringBuilder kept = new StringBuilder();
    int position = 0;
    for (ConditionalInclusion.Removal removal : removals) {
      XmlElement element = removal.element();
      if (element.end() < 0) {
        throw new SourceException(
            element.location(),
            "xsdc-filter",
            "cannot cut " + element.tag() + " out of the text: it comes from an entity");
      }
      if (element == root) {
        return emptied(root, removal.attributes());
      }
      kept.append(text, position, spaceBefore(text, element.start(), position));
      position = element.end();
    }
    return kept.append(text, position, text.length()).toString();
  }

  private static String emptied(XmlElement root, List<XmlAttribute> attributes) {
    String text = root.source().text();
    StringBuilder kept = new StringBuilder();
    int position = 0;
    for (XmlAttribute attribute : attributes) {
      if (attribute.span().end() > attribute.span().start()) {
        kept.append(text, position, spaceBefore(text, attribute.span().start(), position));
        position = attribute.span().end();
      }
    }
    boolean emptyTag = root.contentStart() == root.end();
    return kept.append(text, position, root.contentStart() - 1)
        .append(emptyTag ? ">" : "/>")
        .append(text, root.end(), text.length())
        .toString();
  }

  /** Where the white space before an offset starts: it goes too, so that no empty line is left. */
  private static int spaceBefore(String text, int offset, int limit) {
    int start = offset;
    while (start > limit && Whitespace.isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static String declareUtf8(String text) {
    Matcher declaration = Encodings.DECLARATION.matcher(text);
    return declaration.find() && !declaration.group(2).equalsIgnoreCase("UTF-8")
        ? text.substring(0, declaration.start(2)) + "UTF-8" + text.substring(declaration.end(2))
        : text;
  }
}
