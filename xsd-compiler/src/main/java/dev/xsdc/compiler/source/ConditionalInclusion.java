package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.runtime.wording.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Removes the elements that their {@code vc:} attributes rule out (XSD 1.1 Part 1, 4.2.2). */
final class ConditionalInclusion {
  private static final String NAMESPACE = "http://www.w3.org/2007/XMLSchema-versioning";
  private static final String CODE = "src-cip";
  private static final BigDecimal VERSION_1_1 = new BigDecimal("1.1");

  /**
   * An element that was ruled out. The document element stays, without content.
   *
   * @param condition the attribute that ruled it out
   * @param attributes those that were taken from the document element
   */
  record Removal(
      XmlElement element, XmlAttribute condition, String reason, List<XmlAttribute> attributes) {}

  private final BigDecimal version;
  private final boolean xsd11;
  private final Set<QName> extraTypes;
  private final Set<QName> extraFacets;

  ConditionalInclusion(BigDecimal version, Set<QName> extraTypes, Set<QName> extraFacets) {
    this.version = version;
    this.xsd11 = version.compareTo(VERSION_1_1) >= 0;
    this.extraTypes = extraTypes;
    this.extraFacets = extraFacets;
  }

  /** Filters the tree in place, and returns what it removed, in document order. */
  List<Removal> apply(XmlElement root, Diagnostics diagnostics) {
    Removal whole = removal(root, diagnostics);
    if (whole != null) {
      List<XmlAttribute> lost = root.attributes().stream().filter(a -> !survives(a)).toList();
      root.removeAttributes(attribute -> !survives(attribute));
      root.removeChildren(child -> true);
      return List.of(new Removal(root, whole.condition(), whole.reason(), lost));
    }
    List<Removal> removals = new ArrayList<>();
    filterChildren(root, removals, diagnostics);
    return removals;
  }

  private static boolean survives(XmlAttribute attribute) {
    return attribute.namespace().equals(NAMESPACE)
        ? attribute.localName().equals("minVersion") || attribute.localName().equals("maxVersion")
        : attribute.writtenName().equals("targetNamespace");
  }

  private void filterChildren(XmlElement parent, List<Removal> removals, Diagnostics diagnostics) {
    parent.removeChildren(
        child -> {
          Removal removal = removal(child, diagnostics);
          if (removal == null) {
            filterChildren(child, removals, diagnostics);
          } else {
            removals.add(removal);
          }
          return removal != null;
        });
  }

  private @Nullable Removal removal(XmlElement element, Diagnostics diagnostics) {
    Removal first = null;
    for (XmlAttribute attribute : element.attributes()) {
      if (attribute.namespace().equals(NAMESPACE)) {
        String reason = evaluate(element, attribute, diagnostics);
        if (first == null && reason != null) {
          String condition = attribute.writtenName() + "=\"" + attribute.token() + "\"";
          first = new Removal(element, attribute, condition + ", and " + reason, List.of());
        }
      }
    }
    return first;
  }

  private @Nullable String evaluate(
      XmlElement element, XmlAttribute condition, Diagnostics diagnostics) {
    return switch (condition.localName()) {
      case "minVersion", "maxVersion" -> compareVersion(condition, diagnostics);
      case "typeAvailable", "typeUnavailable" ->
          lookUp(element, condition, this::hasType, diagnostics);
      case "facetAvailable", "facetUnavailable" ->
          lookUp(element, condition, this::hasFacet, diagnostics);
      default -> {
        diagnostics.warning(
            condition.location(),
            CODE,
            condition.writtenName() + " is not a versioning attribute, and has no effect");
        yield null;
      }
    };
  }

  private @Nullable String compareVersion(XmlAttribute bound, Diagnostics diagnostics) {
    if (!XmlText.isDecimal(bound.token())) {
      reportInvalid(bound, "a decimal number", diagnostics);
      return null;
    }
    boolean below = version.compareTo(new BigDecimal(bound.token())) < 0;
    return below == bound.localName().equals("minVersion")
        ? "the version is " + version.toPlainString()
        : null;
  }

  private @Nullable String lookUp(
      XmlElement element, XmlAttribute names, Predicate<QName> known, Diagnostics diagnostics) {
    String unavailable = null;
    for (String token : names.tokens()) {
      QName name = XmlText.isQName(token) ? element.expand(token) : null;
      if (name == null) {
        reportInvalid(names, "a list of qualified names with declared prefixes", diagnostics);
        return null;
      }
      if (unavailable == null && !known.test(name)) {
        unavailable = token;
      }
    }
    if (names.localName().endsWith("Unavailable")) {
      return unavailable == null ? "all of these are available" : null;
    }
    return unavailable == null ? null : unavailable + " is not available";
  }

  private boolean hasType(QName name) {
    return Vocabulary.hasType(name, xsd11) || extraTypes.contains(name);
  }

  private boolean hasFacet(QName name) {
    return Vocabulary.hasFacet(name, xsd11) || extraFacets.contains(name);
  }

  /** To XSD 1.0 these are foreign attributes, which may have any value. */
  private void reportInvalid(XmlAttribute attribute, String type, Diagnostics diagnostics) {
    String message =
        "%s must be %s, but is %s"
            .formatted(attribute.writtenName(), type, Suggestions.quote(attribute.token()));
    if (xsd11) {
      diagnostics.errorUnlessLenient(attribute.location(), CODE, message);
    } else {
      diagnostics.warning(attribute.location(), CODE, message + "; it is ignored");
    }
  }
}
