package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.XmlAttribute;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether declarations in two editions of a document say the same, annotations aside. */
final class Equivalence {
  /** The attributes that no component keeps. */
  private static final Set<String> IGNORED = Set.of("id", "version");

  private Equivalence() {}

  static boolean holds(Declaration first, Declaration second) {
    Scope firstScope = first.scope();
    Scope secondScope = second.scope();
    return attributes(firstScope.schema()).equals(attributes(secondScope.schema()))
        && firstScope.defaultOpenContent() == null
        && secondScope.defaultOpenContent() == null
        && sameTree(first, second);
  }

  private static boolean sameTree(Declaration first, Declaration second) {
    List<Declaration> firstChildren = first.content();
    List<Declaration> secondChildren = second.content();
    return first.xml().localName().equals(second.xml().localName())
        && attributes(first).equals(attributes(second))
        && first.xml().namespaces().equals(second.xml().namespaces())
        && firstChildren.size() == secondChildren.size()
        && IntStream.range(0, firstChildren.size())
            .allMatch(i -> sameTree(firstChildren.get(i), secondChildren.get(i)));
  }

  private static Map<String, String> attributes(Declaration declaration) {
    return declaration.xml().attributes().stream()
        .filter(
            attribute ->
                attribute.namespace().isEmpty() && !IGNORED.contains(attribute.localName()))
        .collect(Collectors.toMap(XmlAttribute::localName, XmlAttribute::value));
  }
}
