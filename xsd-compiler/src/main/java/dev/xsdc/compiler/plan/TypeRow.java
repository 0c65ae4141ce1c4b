package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A type definition. An abstract type validates nothing, and so has no checks.
 *
 * @param value the simple type itself, or that of simple content
 * @param item the number of a list's item type, or -1
 * @param members a union's basic members
 * @param substitutes the members that may stand for a union, ascending
 */
public record TypeRow(
    TypeDefinition definition,
    int base,
    @Nullable SimpleTypeDefinition value,
    Identifiers identifiers,
    int item,
    List<Integer> members,
    List<Integer> substitutes,
    @Nullable Complex complex) {

  /**
   * The checks of a complex type.
   *
   * @param children null for empty and simple content
   * @param uses the numbers of the attribute uses
   * @param activeDefaults whether a default attribute value is an identifier or is inherited
   * @param localElementTypes the locally declared types of the names that a wildcard allows
   */
  public record Complex(
      @Nullable ContentPlan children,
      AttributesPlan attributes,
      List<Integer> uses,
      @Nullable WildcardPlan attributeWildcard,
      boolean activeDefaults,
      SortedMap<Integer, Integer> localElementTypes,
      SortedMap<Integer, Integer> localAttributeTypes) {}
}
