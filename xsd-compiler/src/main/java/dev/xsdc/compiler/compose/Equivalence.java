package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether two declarations say the same. Annotations, prefixes and namespace declarations
 * that nothing uses do not count: a framework changes those when it copies a schema.
 */
final class Equivalence {
  /** The attributes that no component keeps. */
  private static final Set<String> IGNORED = Set.of("id", "version", "schemaLocation");

  private static final Set<String> TYPE_REFERENCES =
      Set.of("type", "base", "itemType", "memberTypes");
  private static final Set<String> OTHER_REFERENCES =
      Set.of("ref", "refer", "substitutionGroup", "notQName", "defaultAttributes");
  private static final Set<String> VALUES = Set.of("value", "default", "fixed");
  private static final Set<String> PATHS = Set.of("test", "xpath");
  private static final Pattern PREFIX = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_.-]*+):");

  private final Definitions definitions;
  private final Map<List<Scope>, Boolean> copies = new HashMap<>();

  /** Ask only once the definitions are settled. */
  Equivalence(Definitions definitions) {
    this.definitions = definitions;
  }

  boolean holds(Declaration first, Declaration second) {
    Declaration firstOpen = first.scope().defaultOpenContent();
    Declaration secondOpen = second.scope().defaultOpenContent();
    // A value without a prefix depends on the default namespace only if it is a name.
    boolean valuesAreNames = usesNames(first);
    return meaning(first.scope().schema(), false).equals(meaning(second.scope().schema(), false))
        && ((firstOpen == null || secondOpen == null)
            ? firstOpen == null && secondOpen == null
            : sameTree(firstOpen, secondOpen, false))
        && sameTree(first, second, valuesAreNames);
  }

  /** Whether two documents say the same throughout, but for where they find others. */
  boolean areCopies(Scope first, Scope second) {
    return copies.computeIfAbsent(
        List.of(first, second), unused -> sameTree(first.schema(), second.schema(), false));
  }

  private static boolean sameTree(Declaration first, Declaration second, boolean valuesAreNames) {
    List<Declaration> firstChildren = first.content();
    List<Declaration> secondChildren = second.content();
    return first.xml().localName().equals(second.xml().localName())
        && meaning(first, valuesAreNames).equals(meaning(second, valuesAreNames))
        && firstChildren.size() == secondChildren.size()
        && IntStream.range(0, firstChildren.size())
            .allMatch(i -> sameTree(firstChildren.get(i), secondChildren.get(i), valuesAreNames));
  }

  /** Each attribute of an element, with the namespaces that its value depends on. */
  private static Map<String, List<String>> meaning(
      Declaration declaration, boolean valuesAreNames) {
    XmlElement xml = declaration.xml();
    Map<String, List<String>> meaning = new HashMap<>();
    for (XmlAttribute attribute : xml.attributes()) {
      String name = attribute.localName();
      if (!attribute.namespace().isEmpty() || IGNORED.contains(name)) {
        continue;
      }
      List<String> parts = new ArrayList<>();
      if (TYPE_REFERENCES.contains(name) || OTHER_REFERENCES.contains(name)) {
        for (String token : attribute.tokens()) {
          parts.add(token.startsWith("##") ? token : String.valueOf(expand(declaration, token)));
        }
      } else {
        parts.add(VALUES.contains(name) ? attribute.value() : attribute.token());
      }
      boolean isName = valuesAreNames && VALUES.contains(name);
      if (isName || PATHS.contains(name)) {
        PREFIX
            .matcher(attribute.value())
            .results()
            .forEach(prefix -> parts.add(xml.namespaces().getOrDefault(prefix.group(1), "")));
      }
      if ((isName && !attribute.tokens().stream().allMatch(token -> token.contains(":")))
          || (PATHS.contains(name) && usesDefaultNamespace(declaration))) {
        parts.add(xml.namespaces().getOrDefault("", ""));
      }
      meaning.put(name, parts);
    }
    return meaning;
  }

  private static boolean usesDefaultNamespace(Declaration host) {
    String attribute = "xpathDefaultNamespace";
    return host.xml()
        .token(attribute, host.scope().schema().xml().token(attribute, ""))
        .equals("##defaultNamespace");
  }

  /** Whether a declaration leads to xs:QName or xs:NOTATION. */
  private boolean usesNames(Declaration start) {
    Set<Declaration> seen = new HashSet<>();
    Deque<Declaration> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Declaration next = pending.pop();
      if (!seen.add(next)) {
        continue;
      }
      pending.addAll(next.content());
      for (XmlAttribute attribute : next.xml().attributes()) {
        boolean isType = TYPE_REFERENCES.contains(attribute.writtenName());
        if (isType || (attribute.writtenName().equals("ref") && next.xml().is("attribute"))) {
          for (String token : attribute.tokens()) {
            QName name = expand(next, token);
            if (name != null && isNameType(name)) {
              return true;
            }
            Declaration target =
                definitions.in(isType ? SymbolSpace.TYPE : SymbolSpace.ATTRIBUTE).get(name);
            if (target != null && holdsText(target)) {
              pending.push(target);
            }
          }
        }
      }
    }
    return false;
  }

  private static boolean holdsText(Declaration target) {
    return !target.xml().is("complexType") || target.child("simpleContent") != null;
  }

  private static boolean isNameType(QName name) {
    return name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
        && (name.getLocalPart().equals("QName") || name.getLocalPart().equals("NOTATION"));
  }

  /** Null if the prefix is not declared, which the syntax stage has reported. */
  private static @Nullable QName expand(Declaration user, String name) {
    return user.xml().expand(name) == null ? null : user.expand(name);
  }
}
