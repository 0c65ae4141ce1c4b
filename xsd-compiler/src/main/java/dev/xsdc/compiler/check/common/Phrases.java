package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.automata.analysis.Children;
import dev.xsdc.compiler.automata.analysis.FreshNames;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/** How messages name components and sequences of children. */
public final class Phrases {
  /** A longer sequence of children is shown by its end, which is where the fault is. */
  private static final int CHILDREN_SHOWN = 12;

  private Phrases() {}

  public static String element(QName name) {
    return FreshNames.isFresh(name)
        ? "an element " + inNamespace(name)
        : "<" + name.getLocalPart() + ">";
  }

  public static String attribute(QName name) {
    return "attribute \"" + name.getLocalPart() + "\"";
  }

  public static String inNamespace(QName name) {
    if (name.equals(FreshNames.IN_OTHER_NAMESPACE)) {
      return "in some other namespace";
    }
    String namespace = name.getNamespaceURI();
    return namespace.isEmpty() ? "in no namespace" : "in namespace " + Suggestions.quote(namespace);
  }

  public static String type(TypeDefinition type) {
    QName name = type.name();
    if (name == null) {
      return "an anonymous type";
    }
    return type.location().equals(Location.BUILT_IN)
        ? "type xs:" + name.getLocalPart()
        : "type \"" + name.getLocalPart() + "\"";
  }

  /** The type that an error is reported on. */
  public static String thisType(TypeDefinition type) {
    return type.name() == null ? "this type" : type(type);
  }

  public static String content(ContentType content) {
    if (content instanceof ContentType.Elements elements) {
      return elements.mixed() ? "mixed content" : "element-only content";
    }
    return content instanceof ContentType.Simple ? "simple content" : "empty content";
  }

  public static String keyword(Enum<?> keyword) {
    return keyword.name().toLowerCase(Locale.ROOT);
  }

  public static String value(ValueConstraint constraint) {
    return Suggestions.quote(constraint.lexicalForm());
  }

  /** Where in the content some child stands. */
  public static String after(Children children) {
    return children.equals(Children.none()) ? "as the first child" : "after " + children(children);
  }

  /** Writes a repetition as a pattern would: {@code <a> (<b> <c>){3}}. */
  public static String children(Children children) {
    if (children instanceof Children.One one) {
      return FreshNames.isFresh(one.name()) ? "<*>" : element(one.name());
    }
    if (children instanceof Children.Repeated repeated) {
      String part = children(repeated.part());
      return (repeated.part() instanceof Children.One ? part : "(" + part + ")")
          + ("{" + repeated.times() + "}");
    }
    List<Children> parts = ((Children.Series) children).parts();
    int hidden = Math.max(0, parts.size() - CHILDREN_SHOWN);
    return parts.stream()
        .skip(hidden)
        .map(Phrases::children)
        .collect(Collectors.joining(" ", hidden > 0 ? "... " : "", ""));
  }
}
