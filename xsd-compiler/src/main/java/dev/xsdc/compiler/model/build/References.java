package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.Definitions;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.source.Vocabulary;
import dev.xsdc.compiler.syntax.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Resolves QNames to top-level declarations (src-resolve), and explains those that fail. */
final class References {
  /** The search for near misses reads every name, so only this many errors get one. */
  private static final int MAX_EXPLAINED = 100;

  private final Definitions definitions;
  private final Components components;
  private final BuiltIns builtIns;
  private final boolean xsd11;
  private final boolean lenient;
  private final Diagnostics diagnostics;
  private final Map<SymbolSpace, Map<QName, StandIns.Missing>> deferred =
      new EnumMap<>(SymbolSpace.class);
  private int failures;

  References(
      Definitions definitions,
      Components components,
      CompilerOptions options,
      Diagnostics diagnostics) {
    this.definitions = definitions;
    this.components = components;
    this.xsd11 = options.xsd11();
    this.builtIns = BuiltIns.of(xsd11);
    this.lenient = options.lenient();
    this.diagnostics = diagnostics;
  }

  /**
   * Under the option {@code lenient}, the component that a name needs and the schema lacks, with a
   * warning. Null if the reference is to be resolved as usual.
   */
  StandIns.@Nullable Missing defer(
      SymbolSpace space, Declaration user, String attribute, String written) {
    if (!lenient) {
      return null;
    }
    QName name = user.expand(written);
    if (definitions.in(space).containsKey(name)
        || !user.scope().sees(name.getNamespaceURI())
        || Vocabulary.hasType(name, true)
        || definitions.isMalformed(name)
        || definitions.missingDocuments().hasFailed(name.getNamespaceURI())) {
      return null;
    }
    return deferred
        .computeIfAbsent(space, unused -> new HashMap<>())
        .computeIfAbsent(
            name,
            unused -> {
              Location location = user.xml().location(attribute);
              String problem = undeclared(space, name, subject(space, written));
              diagnostics.warning(
                  location, "src-resolve", "a document that needs this is invalid: " + problem);
              return new StandIns.Missing(name, space.noun(), location);
            });
  }

  StandIns.@Nullable Missing defer(SymbolSpace space, Declaration user, String attribute) {
    return defer(space, user, attribute, user.xml().token(attribute, ""));
  }

  /** What an attribute of {@code user} names; null after an error. */
  @Nullable Declaration resolve(SymbolSpace space, Declaration user, String attribute) {
    return resolve(space, user, attribute, user.xml().token(attribute, ""));
  }

  /** What one of the names in an attribute of {@code user} stands for; null after an error. */
  @Nullable Declaration resolve(
      SymbolSpace space, Declaration user, String attribute, String written) {
    Declaration original = definitions.original(user);
    if (original != null) {
      return original;
    }
    QName name = user.expand(written);
    Declaration found = definitions.in(space).get(name);
    boolean visible = user.scope().sees(name.getNamespaceURI());
    if (found != null && visible) {
      return found;
    }
    Location location = user.xml().location(attribute);
    String subject = subject(space, written);
    if (visible) {
      reportMissing(space, name, subject, location);
      return null;
    }
    String code = name.getNamespaceURI().isEmpty() ? "src-resolve.4.1" : "src-resolve.4.2";
    String message =
        "%s is in %s, which this document does not import%s"
            .formatted(
                subject,
                Wording.namespace(name.getNamespaceURI()),
                found == null ? advice(space, name) : "; add an <import> for it");
    if (found != null && lenient) {
      // The schemas of one WSDL often refer to each other so.
      diagnostics.warning(location, code, message);
      return found;
    }
    components.error(location, code, message);
    return null;
  }

  private static String subject(SymbolSpace space, String written) {
    return "the " + space.noun() + " \"" + written + "\"";
  }

  /** Reports a reference whose target is the very definition that it is part of. */
  boolean isAcyclic(
      SymbolSpace space, Declaration user, String attribute, Declaration target, String code) {
    if (!components.isInProgress(target)) {
      return true;
    }
    components.error(
        user.xml().location(attribute),
        code,
        "the %s \"%s\" is defined in terms of itself"
            .formatted(space.noun(), target.name().getLocalPart()),
        new Diagnostic.Note(target.location(), "the circle starts here"));
    return false;
  }

  private void reportMissing(SymbolSpace space, QName name, String subject, Location location) {
    if (space == SymbolSpace.TYPE && !xsd11 && Vocabulary.hasType(name, true)) {
      components.error(location, Wording.NEEDS_1_1_CODE, subject + Wording.NEEDS_1_1);
    } else if (definitions.isMalformed(name)
        || definitions
            .missingDocuments()
            .explain(
                name.getNamespaceURI(),
                new Diagnostic.Note(location, subject + " is needed here"))) {
      components.spoil();
    } else {
      components.error(location, "src-resolve", undeclared(space, name, subject));
    }
  }

  private String undeclared(SymbolSpace space, QName name, String subject) {
    String namespace = name.getNamespaceURI();
    String where = namespace.isEmpty() ? "" : " in " + Wording.namespace(namespace);
    return subject + " is not declared" + where + advice(space, name);
  }

  private String advice(SymbolSpace space, QName name) {
    if (++failures > MAX_EXPLAINED) {
      return "";
    }
    List<QName> known = new ArrayList<>(definitions.in(space).keySet());
    if (space == SymbolSpace.TYPE) {
      known.addAll(builtIns.types().keySet());
    }
    List<String> neighbours = new ArrayList<>();
    for (QName other : known) {
      if (other.getNamespaceURI().equals(name.getNamespaceURI())) {
        neighbours.add(other.getLocalPart());
      } else if (other.getLocalPart().equals(name.getLocalPart())) {
        return other.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            ? "; the built-in type of that name needs the prefix of XML Schema"
            : "; there is one of that name in " + Wording.namespace(other.getNamespaceURI());
      }
    }
    for (SymbolSpace other : SymbolSpace.values()) {
      if (other != space && definitions.in(other).containsKey(name)) {
        return ", though there is "
            + (other.noun().matches("[aei].*") ? "an " : "a ")
            + other.noun()
            + " of that name";
      }
    }
    return Wording.didYouMean(name.getLocalPart(), neighbours);
  }
}
