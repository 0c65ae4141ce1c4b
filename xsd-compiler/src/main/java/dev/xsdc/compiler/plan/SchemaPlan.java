package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.Schema;
import dev.xsdc.runtime.spi.BuiltinRows;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * The tables of a validator. A row's index is its number, but for types, whose numbers start after
 * those of the built-in ones.
 *
 * @param globalAttributes the symbols of the first rows of {@code attributes}, ascending
 * @param typeNames the number of each global type that is not built in
 * @param roots the symbols of the allowed document elements; empty for all global elements
 */
public record SchemaPlan(
    Schema schema,
    Symbols symbols,
    ComponentNames names,
    List<ElementRow> elements,
    List<TypeRow> types,
    List<AttributeRow> attributes,
    List<ConstraintRow> constraints,
    List<Integer> globalAttributes,
    Map<QName, Integer> typeNames,
    List<Integer> roots) {

  /** The local name of a type, or the one that it takes from its place. */
  public String typeName(int number) {
    if (number >= BuiltinRows.SIZE) {
      return names.of(types.get(number - BuiltinRows.SIZE).definition());
    }
    return BuiltinRows.name(number).getLocalPart();
  }

  /** The plan as text, for tests and for debugging. */
  @Override
  public String toString() {
    return new PlanPrinter(this).print();
  }
}
