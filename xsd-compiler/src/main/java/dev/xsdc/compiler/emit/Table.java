package dev.xsdc.compiler.emit;

import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import java.util.Locale;

/** The tables of a schema, named as in {@link SchemaTables}. */
enum Table {
  ELEMENTS(Kind.ELEMENT, ElementDeclaration.Builder.class, 0),
  TYPES(Kind.TYPE, TypeDefinition.Builder.class, BuiltinRows.SIZE),
  ATTRIBUTES(Kind.ATTRIBUTE, AttributeUse.Builder.class, 0),
  CONSTRAINTS(Kind.CONSTRAINT, IdentityConstraint.Builder.class, 0);

  final Kind kind;
  final Class<?> rowClass;
  final int firstNumber;

  Table(Kind kind, Class<?> rowClass, int firstNumber) {
    this.kind = kind;
    this.rowClass = rowClass;
    this.firstNumber = firstNumber;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
