package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.source.AbsentDocumentException;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.compiler.source.Wsdl;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.compiler.syntax.SyntaxChecker;
import dev.xsdc.compiler.syntax.Wording;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Follows include, import, redefine and override from the documents that the user named. */
public final class Composer {
  /** Overrides can take one document in many ways; this many for each level of the depth limit. */
  private static final int INCLUSIONS_PER_LEVEL = 100;

  private static final String WSDL_CODE = "xsdc-wsdl";

  private record ScopeKey(XmlElement schema, String namespace) {}

  private record InclusionKey(Scope scope, Map<Overrides.Key, Declaration> overrides) {}

  private final SchemaReader reader;
  private final SyntaxChecker syntax;
  private final Diagnostics diagnostics;
  private final int maxDepth;
  private final MissingDocuments missing;
  private final Definitions definitions;
  private final Editions editions = new Editions();
  private final Candidates candidates;
  private final Map<XmlElement, Boolean> usable = new HashMap<>();
  private final Map<ScopeKey, Scope> scopes = new LinkedHashMap<>();
  private final Overrides overriding = new Overrides();
  private final Map<InclusionKey, Inclusion> inclusions = new HashMap<>();
  private final Set<XmlElement> wsdls = new HashSet<>();
  private boolean importsXmlNamespace;
  private boolean refused;
  private int depth;

  private Composer(SchemaReader reader, CompilerOptions options, Diagnostics diagnostics) {
    this.reader = reader;
    this.syntax = new SyntaxChecker(options, diagnostics);
    this.diagnostics = diagnostics;
    this.maxDepth = options.limit(SchemaLimit.INCLUDE_DEPTH);
    this.missing = new MissingDocuments(diagnostics);
    this.definitions = new Definitions(missing);
    this.candidates = new Candidates(definitions, editions, diagnostics);
  }

  /** The definitions of a schema; null if an error leaves no telling what they are. */
  public static @Nullable Definitions compose(
      List<SchemaInput> inputs,
      SchemaReader reader,
      CompilerOptions options,
      Diagnostics diagnostics) {
    return new Composer(reader, options, diagnostics).compose(inputs);
  }

  private @Nullable Definitions compose(List<SchemaInput> inputs) {
    reader.expect(inputs);
    boolean complete = true;
    for (SchemaInput input : inputs) {
      complete &= addRoot(input);
    }
    XmlElement builtIn = importsXmlNamespace ? reader.read(XmlNamespace.schema()) : null;
    if (builtIn != null) {
      addDocument(builtIn);
    }
    missing.settle(scopes.keySet().stream().map(ScopeKey::namespace).collect(Collectors.toSet()));
    if (!complete || refused) {
      missing.warnOfRest();
      return null;
    }

    candidates.settle();
    EmptiedNamespaces.warn(scopes.values(), definitions, reader, diagnostics);
    if (!diagnostics.hasErrors()) {
      overriding.warnOfUnmatched(diagnostics);
    }
    return definitions;
  }

  private boolean addRoot(SchemaInput input) {
    XmlElement document = reader.read(input);
    if (document == null || !addDocument(document)) {
      return false;
    }
    definitions.addRoot(document);
    if (scopes.isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.warning(
          document.location(), WSDL_CODE, "this WSDL has no schema, nor imports one");
    }
    return true;
  }

  /** Adds a schema, or all that a WSDL has and imports. Returns whether all could be used. */
  private boolean addDocument(XmlElement document) {
    if (!Wsdl.isWsdl(document)) {
      if (isUsable(document)) {
        editions.addNamed(add(document, document.token("targetNamespace", ""), Map.of()));
      }
      return isUsable(document);
    }
    boolean complete = true;
    if (wsdls.add(document)) {
      depth++;
      for (XmlElement schema : Wsdl.schemas(document)) {
        complete &= addDocument(schema);
      }
      for (XmlElement reference : Wsdl.references(document)) {
        complete &= isWithinLimits(reference) && followFromWsdl(reference, document);
      }
      depth--;
      for (XmlElement foreign : Wsdl.foreignTypes(document)) {
        diagnostics.warning(
            foreign.location(),
            WSDL_CODE,
            "%s is ignored: it is in %s, not in that of XML Schema"
                .formatted(foreign.tag(), Wording.namespace(foreign.namespace())));
      }
    }
    return complete;
  }

  private boolean followFromWsdl(XmlElement reference, XmlElement wsdl) {
    String namespace =
        reference.localName().equals("include")
            ? wsdl.token("targetNamespace", "")
            : reference.token("namespace", "");
    try {
      XmlElement document = reader.read(reference, namespace);
      return document != null && addDocument(document);
    } catch (IOException e) {
      if (e instanceof AbsentDocumentException absent
          && SchemaReader.locationOf(reference) == null) {
        missing.add(namespace, reference, absent);
      } else {
        // Nothing else would show the loss: no schema need refer to the messages of a service.
        missing.fail(namespace, reference, SchemaReader.UNREADABLE, e);
      }
      return true;
    }
  }

  private boolean isUsable(XmlElement schema) {
    return usable.computeIfAbsent(
        schema,
        unused -> {
          Set<XmlElement> faulty = syntax.check(schema);
          definitions.addFaulty(faulty);
          return !faulty.contains(schema);
        });
  }

  private Inclusion add(
      XmlElement schema, String namespace, Map<Overrides.Key, Declaration> overrides) {
    Scope scope =
        scopes.computeIfAbsent(
            new ScopeKey(schema, namespace), unused -> new Scope(schema, namespace));
    Inclusion inclusion = new Inclusion(inclusions.size(), scope, overrides);
    Inclusion known = inclusions.putIfAbsent(new InclusionKey(scope, overrides), inclusion);
    if (known != null) {
      return known;
    }
    depth++;
    for (Declaration child : scope.schema().content()) {
      if (child.xml().is("import")) {
        addImport(child);
      } else if (child.xml().is("include")) {
        include(inclusion, child, overrides);
      } else if (child.xml().is("override")) {
        override(inclusion, child);
      } else if (child.xml().is("redefine")) {
        redefine(inclusion, child);
      } else if (SymbolSpace.of(child.xml()) != null) {
        candidates.add(overridden(child, inclusion), inclusion);
      } else if (definitions.isFaulty(child)) {
        definitions.addMalformed(child);
      }
    }
    depth--;
    return inclusion;
  }

  private void addImport(Declaration reference) {
    Inclusion imported = follow(reference, reference.xml().token("namespace", ""), Map.of());
    if (imported != null) {
      editions.addImported(imported);
    }
  }

  private @Nullable Inclusion include(
      Inclusion parent, Declaration reference, Map<Overrides.Key, Declaration> overrides) {
    Inclusion included = follow(reference, parent.scope().targetNamespace(), overrides);
    if (included != null) {
      parent.include(included);
    }
    return included;
  }

  private void override(Inclusion parent, Declaration override) {
    Map<Overrides.Key, Declaration> own = byKey(override);
    Map<Overrides.Key, Declaration> inForce = Overrides.combine(own, parent.overrides());
    if (include(parent, override, inForce) != null) {
      overriding.expectMatches(own, inForce);
    }
  }

  private void redefine(Inclusion parent, Declaration redefine) {
    Inclusion target = include(parent, redefine, Map.of());
    if (target != null) {
      for (Declaration child : byKey(redefine).values()) {
        candidates.addRedefinition(overridden(child, parent), parent, target);
      }
    }
  }

  /** The declarations in a redefine or override, without those that repeat one. */
  private Map<Overrides.Key, Declaration> byKey(Declaration parent) {
    Map<Overrides.Key, Declaration> children = new LinkedHashMap<>();
    for (Declaration child : parent.content()) {
      SymbolSpace space = SymbolSpace.of(child.xml());
      if (space != null) {
        Declaration first = children.putIfAbsent(Overrides.Key.of(child), child);
        if (first != null) {
          candidates.reportDuplicate(space, first, child);
        }
      }
    }
    return children;
  }

  private Declaration overridden(Declaration declaration, Inclusion inclusion) {
    Declaration effective = overriding.apply(declaration, inclusion);
    if (!effective.equals(declaration)) {
      candidates.addOverridden(declaration.xml(), inclusion);
    }
    return effective;
  }

  private @Nullable Inclusion follow(
      Declaration reference, String namespace, Map<Overrides.Key, Declaration> overrides) {
    XmlElement xml = reference.xml();
    if (!isWithinLimits(xml)) {
      return null;
    }
    boolean builtIn = xml.is("import") && namespace.equals(XMLConstants.XML_NS_URI);
    importsXmlNamespace |= builtIn;
    try {
      XmlElement document = definitions.isFaulty(reference) ? null : reader.read(xml, namespace);
      XmlElement schema =
          document != null && Wsdl.isWsdl(document) ? schemaIn(document, xml, namespace) : document;
      if (schema != null && isUsable(schema) && hasNamespace(schema, namespace, xml)) {
        return add(schema, namespace, overrides);
      }
      missing.addExplained(namespace);
    } catch (AbsentDocumentException e) {
      if (xml.is("redefine") && !reference.content().isEmpty()) {
        missing.fail(namespace, xml, "src-redefine.1", e);
      } else if (!builtIn) {
        missing.add(namespace, xml, e);
      }
    } catch (IOException e) {
      if (!xml.is("import")) {
        missing.fail(namespace, xml, SchemaReader.UNREADABLE, e);
      } else if (!builtIn) {
        missing.addFailedImport(namespace, xml, e);
      }
    }
    return null;
  }

  /** The schema in a WSDL that a reference means: by its id, or else by its namespace. */
  private XmlElement schemaIn(XmlElement wsdl, XmlElement reference, String namespace)
      throws IOException {
    addDocument(wsdl);
    String location = reference.token("schemaLocation", "");
    List<XmlElement> schemas = Wsdl.schemas(wsdl);
    return Stream.concat(
            schemas.stream().filter(schema -> location.endsWith("#" + schema.token("id", "#"))),
            schemas.stream()
                .filter(schema -> schema.token("targetNamespace", "").equals(namespace)))
        .findFirst()
        .orElseThrow(
            () -> new IOException("the WSDL has no schema for " + Wording.namespace(namespace)));
  }

  private boolean isWithinLimits(XmlElement reference) {
    if (!refused && (depth > maxDepth || inclusions.size() / INCLUSIONS_PER_LEVEL > maxDepth)) {
      refused = true;
      diagnostics.error(
          reference.location(),
          SchemaLimit.CODE,
          SchemaLimit.INCLUDE_DEPTH.refusal("the chain of documents that leads here", maxDepth));
    }
    return !refused;
  }

  private boolean hasNamespace(XmlElement schema, String expected, XmlElement reference) {
    String actual = schema.token("targetNamespace", "");
    if (actual.equals(expected) || (actual.isEmpty() && !reference.is("import"))) {
      return true;
    }
    String code =
        switch (reference.localName()) {
          case "import" -> expected.isEmpty() ? "src-import.3.2" : "src-import.3.1";
          case "include" -> "src-include.2";
          case "redefine" -> "src-redefine.3";
          default -> "src-override.2";
        };
    diagnostics.error(
        reference.location("schemaLocation"),
        code,
        "%s expects a schema for %s, but %s is for %s%s"
            .formatted(
                reference.tag(),
                Wording.namespace(expected),
                schema.location().fileName(),
                Wording.namespace(actual),
                reference.is("include") ? "; use an import for another namespace" : ""),
        new Diagnostic.Note(schema.location("targetNamespace"), "the document that was read"));
    return false;
  }
}
