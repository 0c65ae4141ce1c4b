package dev.xsdc.compiler;

import dev.xsdc.compiler.datatype.AssertedValue;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.emit.ValidatorEmitter;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.plan.Planner;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.compiler.source.XmlText;
import dev.xsdc.compiler.syntax.Wording;
import dev.xsdc.compiler.xpath.XPathCompiler;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * Checks the values in a schema against assertion facets. Generated code is the only thing that
 * evaluates XPath, so this generates a small validator, with one element for each type concerned,
 * and gives it each value as a document.
 */
final class AssertionFacetCheck {
  private static final String UNCHECKED = "xsdc-unchecked";
  private static final String CLASS_NAME = "xsdc.probe.Values";
  private static final String NAMESPACE = "urn:xsdc:probe";
  private static final String PREFIX = "xsdc-probe";

  private final Datatypes datatypes;
  private final XPathCompiler xpath;
  private final CompilerOptions options;
  private final Diagnostics diagnostics;
  private final Map<SimpleTypeDefinition, ElementDeclaration> elements = new LinkedHashMap<>();

  AssertionFacetCheck(
      Datatypes datatypes, XPathCompiler xpath, CompilerOptions options, Diagnostics diagnostics) {
    this.datatypes = datatypes;
    this.xpath = xpath;
    this.options = options.withRoots(List.of());
    this.diagnostics = diagnostics;
  }

  /** Call this only for a schema that has no other error. */
  void check(Schema schema) {
    List<AssertedValue> values = datatypes.assertedValues().all();
    if (values.isEmpty()) {
      return;
    }
    try {
      JavacUnavailableException.throwIfUnavailable();
      values.forEach(value -> elements.computeIfAbsent(value.type(), this::element));
      CompiledSchema validator = validator(schema);
      values.forEach(value -> check(value, validator));
    } catch (JavacUnavailableException e) {
      values.forEach(value -> warnUnchecked(value, "this Java installation has no compiler"));
    }
  }

  private ElementDeclaration element(SimpleTypeDefinition type) {
    return ElementDeclaration.plain(
        new QName(NAMESPACE, "value" + elements.size()), type.location(), type);
  }

  private CompiledSchema validator(Schema schema) {
    Map<QName, ElementDeclaration> byName = new LinkedHashMap<>();
    elements.values().forEach(element -> byName.put(element.name(), element));
    SchemaPlan plan = Planner.plan(schema.withOnly(byName), options, diagnostics);
    Class<?> entry =
        InMemoryCompiler.compile(
                ValidatorEmitter.emit(plan, datatypes, xpath, CLASS_NAME, SourceForm.PACKED))
            .load(CLASS_NAME);
    try {
      return (CompiledSchema) entry.getMethod("schema").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated validator does not load", e);
    }
  }

  private void check(AssertedValue value, CompiledSchema validator) {
    try {
      validator.validate(document(value).getBytes(StandardCharsets.UTF_8)).errors().stream()
          // Whether an IDREF has its ID is a question about a document.
          .filter(error -> !error.code().startsWith("cvc-id."))
          .findFirst()
          .ifPresent(error -> report(value, error));
    } catch (LimitExceededException e) {
      warnUnchecked(value, String.valueOf(e.getMessage()));
    }
  }

  private void report(AssertedValue value, ValidationError error) {
    Set<Assertion> all = datatypes.assertedValues().assertionsOf(value.type());
    Diagnostic.Note[] notes =
        all.stream()
            .filter(
                assertion -> all.size() == 1 || assertion.location().line() == error.schemaLine())
            .limit(1)
            .map(assertion -> new Diagnostic.Note(assertion.location(), "the assertion"))
            .toArray(Diagnostic.Note[]::new);
    String message =
        "%s must satisfy the assertions of its %s, but is %s"
            .formatted(
                value.subject(),
                value.isFacet() ? "base type" : "type",
                Wording.quote(value.text()));
    if (value.isFacet()) {
      diagnostics.errorUnlessLenient(value.location(), value.code(), message, notes);
    } else {
      diagnostics.error(value.location(), value.code(), message, notes);
    }
  }

  private void warnUnchecked(AssertedValue value, String reason) {
    diagnostics.warning(
        value.location(),
        UNCHECKED,
        value.subject() + " is not checked against the assertions of its type: " + reason);
  }

  /** XML 1.1 has room for any character of a schema. Each name in the value is an entity too. */
  private String document(AssertedValue value) {
    String name =
        PREFIX + ":" + Objects.requireNonNull(elements.get(value.type())).name().getLocalPart();
    StringBuilder xml = new StringBuilder("<?xml version='1.1'?><!DOCTYPE " + name + " [");
    xml.append("<!NOTATION n SYSTEM 'n'>");
    for (String token : value.text().split("[ \\t\\r\\n]+", -1)) {
      if (XmlText.isNcName(token)) {
        xml.append("<!ENTITY ").append(token).append(" SYSTEM 'e' NDATA n>");
      }
    }
    xml.append("]><").append(name);
    Map<String, String> namespaces = new TreeMap<>(value.namespaces());
    namespaces.put(PREFIX, NAMESPACE);
    namespaces.forEach(
        (prefix, namespace) ->
            xml.append(prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix)
                .append("='" + escaped(namespace) + "'"));
    return xml + ">" + escaped(value.text()) + "</" + name + ">";
  }

  private static String escaped(String text) {
    return text.codePoints().mapToObj(c -> "&#" + c + ";").collect(Collectors.joining());
  }
}
