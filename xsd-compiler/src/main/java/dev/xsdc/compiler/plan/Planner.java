package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.runtime.spi.BuiltinRows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Plans the validator of a schema that has passed its checks. */
public final class Planner {
  private final Schema schema;
  private final Numbers numbers;
  private final TypePlanner typePlanner;
  private final KeyPlanner keyPlanner;
  private final boolean hasAlternatives;

  private Planner(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    this.schema = schema;
    numbers = new Numbers(schema);
    keyPlanner = new KeyPlanner(numbers);
    hasAlternatives =
        schema.allElements().stream().anyMatch(element -> !element.alternatives().isEmpty());
    typePlanner =
        new TypePlanner(
            schema,
            numbers,
            new ContentPlanner(schema, numbers, options, diagnostics),
            hasAlternatives);
  }

  /** The plan, which must not be emitted if planning has reported an error. */
  public static SchemaPlan plan(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    return new Planner(schema, options, diagnostics)
        .plan(Roots.resolve(schema, options, diagnostics));
  }

  private SchemaPlan plan(List<QName> roots) {
    schema.elements().keySet().forEach(numbers.symbols::of);
    schema.elements().values().forEach(numbers.elements::of);
    List<Integer> globalAttributes = numberGlobalAttributes();
    Map<QName, Integer> typeNames = new LinkedHashMap<>();
    schema.types().forEach((name, type) -> typeNames.put(name, numbers.type(type)));
    typeNames.values().removeIf(number -> number < BuiltinRows.SIZE);

    List<ElementRow> elements = new ArrayList<>();
    List<TypeRow> types = new ArrayList<>();
    List<AttributeRow> attributes = new ArrayList<>();
    List<ConstraintRow> constraints = new ArrayList<>();
    for (boolean grew = true; grew; ) {
      grew = catchUp(elements, numbers.elements, this::element);
      grew |= catchUp(types, numbers.userTypes, typePlanner::plan);
      grew |= catchUp(attributes, numbers.attributes, this::attribute);
      grew |= catchUp(constraints, numbers.constraints, keyPlanner::constraint);
    }
    return new SchemaPlan(
        schema,
        numbers.symbols,
        numbers.names,
        elements,
        types,
        attributes,
        constraints,
        globalAttributes,
        typeNames,
        roots.stream().map(numbers.symbols::of).toList());
  }

  /** Plans the components that have a number but no row yet. */
  private static <C, R> boolean catchUp(
      List<R> rows, Numbering<C> numbered, Function<C, R> planner) {
    int before = rows.size();
    while (rows.size() < numbered.items().size()) {
      rows.add(planner.apply(numbered.items().get(rows.size())));
    }
    return rows.size() > before;
  }

  private List<Integer> numberGlobalAttributes() {
    SortedMap<Integer, AttributeDeclaration> bySymbol = new TreeMap<>();
    for (AttributeDeclaration global : schema.attributes().values()) {
      // The engine knows the attributes of xsi: by itself.
      if (!global.name().getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        bySymbol.put(numbers.symbols.of(global.name()), global);
      }
    }
    for (AttributeDeclaration global : bySymbol.values()) {
      numbers.attributes.of(
          new AttributeUse(global, false, null, global.inheritable(), global.location()));
    }
    return List.copyOf(bySymbol.keySet());
  }

  private ElementRow element(ElementDeclaration element) {
    return new ElementRow(
        element,
        numbers.symbols.of(element.name()),
        numbers.type(element.type()),
        element.alternatives().stream().map(row -> numbers.type(row.type())).toList(),
        ValuePlan.of(element.valueConstraint(), element.type()),
        keyPlanner.scope(element.identityConstraints()));
  }

  private AttributeRow attribute(AttributeUse use) {
    AttributeDeclaration declaration = use.declaration();
    return new AttributeRow(
        use,
        numbers.symbols.of(declaration.name()),
        numbers.type(declaration.type()),
        use.inheritable() && hasAlternatives,
        ValuePlan.of(use.effectiveValueConstraint(), declaration.type()));
  }
}
