package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.SchemaTables;

/**
 * The numbers of a schema's components. Asking for a number is what puts a component in the plan.
 */
final class Numbers {
  final Symbols symbols = new Symbols();
  final Numbering<ElementDeclaration> elements = new Numbering<>();
  final Numbering<TypeDefinition> userTypes = new Numbering<>();
  final Numbering<AttributeUse> attributes = new Numbering<>();
  final Numbering<IdentityConstraint> constraints = new Numbering<>();

  final ComponentNames names;

  Numbers(Schema schema) {
    names = new ComponentNames(schema);
  }

  int type(TypeDefinition type) {
    if (type.base() == null) {
      return SchemaTables.ANY_TYPE;
    }
    if (type instanceof SimpleTypeDefinition simple && simple.builtin() != null) {
      return BuiltinRows.numberOf(simple.builtin());
    }
    return BuiltinRows.SIZE + userTypes.of(type);
  }
}
