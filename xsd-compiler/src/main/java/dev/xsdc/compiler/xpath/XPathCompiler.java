package dev.xsdc.compiler.xpath;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.XPathExpression;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.xpath.syntax.Parsed;
import dev.xsdc.compiler.xpath.syntax.Parser;
import dev.xsdc.compiler.xpath.syntax.StaticContext;
import dev.xsdc.compiler.xpath.syntax.StaticError;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.compiler.xpath.typing.ItemType;
import dev.xsdc.compiler.xpath.typing.SchemaTypes;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.xpath.fn.UriFunctions;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Checks the XPath expressions of a schema (xpath-valid), and types them for code generation. */
public final class XPathCompiler {
  private static final Variable VALUE = new Variable(new QName("value"), Variable.Source.VALUE, 0);

  private final Schema schema;
  private final int nestingLimit;
  private final Diagnostics diagnostics;
  private final Warnings warnings;
  private final IdentityHashMap<XPathExpression, Parsed> parsed = new IdentityHashMap<>();
  private final Map<TypeDefinition, QName> declaredNames = new HashMap<>();
  private @Nullable SchemaTypes schemaTypes;

  public XPathCompiler(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    this.schema = schema;
    this.nestingLimit = options.limit(SchemaLimit.XPATH_NESTING);
    this.diagnostics = diagnostics;
    this.warnings = new Warnings(schema, diagnostics);
  }

  /** Reports the static errors of all assertions and type alternatives. */
  public void checkAll() {
    for (TypeDefinition type : schema.allTypes()) {
      List<Assertion> assertions =
          type instanceof ComplexTypeDefinition complex
              ? complex.assertions()
              : ((SimpleTypeDefinition) type).assertions();
      assertions.forEach(assertion -> check(assertion.test(), List.of(VALUE)));
    }
    for (ElementDeclaration element : schema.allElements()) {
      for (TypeAlternative alternative : element.alternatives()) {
        if (alternative.test() != null) {
          check(alternative.test(), List.of());
        }
      }
    }
  }

  private void check(XPathExpression test, List<Variable> variables) {
    try {
      if (!parsed.containsKey(test)) {
        warnings.check(test, parse(test, variables));
      }
    } catch (StaticError error) {
      diagnostics.error(
          test.locationOf(error.offset()), error.code(), String.valueOf(error.getMessage()));
    }
  }

  private Parsed parse(XPathExpression test, List<Variable> variables) {
    StaticContext context =
        new StaticContext(test.namespaces(), test.defaultNamespace(), variables, baseUri(test));
    return parsed.computeIfAbsent(test, key -> Parser.parse(test.text(), context, nestingLimit));
  }

  /** Only the name of the schema document, so that generated code is the same on any machine. */
  private static String baseUri(XPathExpression test) {
    return "file:/" + UriFunctions.iriToUri(test.location().fileName());
  }

  /** An assertion, as one of this type: the type's own or an inherited one. */
  public TypedExpression assertion(Assertion assertion, ComplexTypeDefinition type) {
    return typed(
        assertion.test(), ItemType.asserted(type), Map.of(VALUE, SchemaTypes.valueOf(type)));
  }

  /** An assertion facet that is written on this type. */
  public TypedExpression facet(Assertion assertion, SimpleTypeDefinition type) {
    return typed(assertion.test(), ItemType.ANY, Map.of(VALUE, SchemaTypes.valueOf(type)));
  }

  /** The name of a type, or else that of a declaration that has it, for the name of a class. */
  public String nameOf(TypeDefinition type) {
    if (declaredNames.isEmpty()) {
      schema
          .allElements()
          .forEach(element -> declaredNames.putIfAbsent(element.type(), element.name()));
      schema
          .allAttributes()
          .forEach(attribute -> declaredNames.putIfAbsent(attribute.type(), attribute.name()));
    }
    QName name = type.name() != null ? type.name() : declaredNames.get(type);
    return name == null ? "Anonymous" : name.getLocalPart();
  }

  /** The test of a type alternative. */
  public TypedExpression typeTest(XPathExpression test) {
    return typed(test, ItemType.UNTYPED_NODE, Map.of());
  }

  private TypedExpression typed(
      XPathExpression test, ItemType focus, Map<Variable, StaticType> variables) {
    if (schemaTypes == null) {
      schemaTypes = new SchemaTypes(schema.allTypes(), schema.elements());
    }
    Parsed tree = parse(test, List.copyOf(variables.keySet()));
    Typing typing = new Typing(tree.root(), focus, variables, schemaTypes);
    return new TypedExpression(tree, typing, !focus.equals(ItemType.ANY), baseUri(test));
  }

  /**
   * Compiles an expression that belongs to no schema.
   *
   * @param namespaces by prefix; "" gives the default namespace of elements and types
   * @param variables in the order of {@link Context#variable}
   * @throws StaticError if the expression has one
   */
  public static TypedExpression freeStanding(
      String text,
      Map<String, String> namespaces,
      List<QName> variables,
      @Nullable String baseUri) {
    Map<Variable, StaticType> types = new LinkedHashMap<>();
    for (QName name : variables) {
      types.put(new Variable(name, Variable.Source.CALLER, types.size()), StaticType.ANY);
    }
    StaticContext context =
        new StaticContext(
            namespaces, namespaces.getOrDefault("", ""), List.copyOf(types.keySet()), baseUri);
    Parsed tree = Parser.parse(text, context, SchemaLimit.XPATH_NESTING.defaultValue());
    Typing typing =
        new Typing(tree.root(), ItemType.ANY, types, new SchemaTypes(List.of(), Map.of()));
    return new TypedExpression(tree, typing, false, baseUri);
  }
}
