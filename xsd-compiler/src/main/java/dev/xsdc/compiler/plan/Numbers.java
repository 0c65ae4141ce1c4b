package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.SchemaTables;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * The numbers of a schema's components. Asking for a number is what puts a component in the plan.
 */
final class Numbers {
  final Symbols symbols = new Symbols();
  final Numbering<ElementDeclaration> elements = new Numbering<>();
  final Numbering<TypeDefinition> userTypes = new Numbering<>();
  final Numbering<AttributeUse> attributes = new Numbering<>();
  final Numbering<IdentityConstraint> constraints = new Numbering<>();

  /** For each anonymous type, the name of what it belongs to. */
  private final Map<TypeDefinition, String> hints = new HashMap<>();

  /** The number of a type; {@code user} names the component that has it. */
  int type(TypeDefinition type, String user) {
    if (type.base() == null) {
      return SchemaTables.ANY_TYPE;
    }
    if (type instanceof SimpleTypeDefinition simple && simple.builtin() != null) {
      return BuiltinRows.numberOf(simple.builtin());
    }
    hints.putIfAbsent(type, user);
    return BuiltinRows.SIZE + userTypes.of(type);
  }

  /** A name for generated code to call a type by. */
  String hint(TypeDefinition type) {
    QName name = type.name();
    return name != null ? name.getLocalPart() : hints.getOrDefault(type, "anonymous");
  }
}
