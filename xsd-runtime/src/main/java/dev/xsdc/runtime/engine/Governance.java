package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.engine.recovery.Repair;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.TypeTest;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.StartTag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the declaration and the type that govern an element (cvc-assess-elt, cvc-elt 1 to 4). */
final class Governance {
  private final SchemaTables tables;
  private final DocumentContext document;
  private final OpenElements open;
  private final Reporter reporter;
  private final Values values;
  private final SchemaHints hints = new SchemaHints();
  private final StartTag tag;
  private final AttributeValidator attributes;
  private final CurrentElement element;
  private @Nullable TypeNames typeNames;

  Governance(
      SchemaTables tables,
      DocumentContext document,
      OpenElements open,
      Reporter reporter,
      Values values,
      AttributeValidator attributes,
      CurrentElement element) {
    this.tables = tables;
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    tag = document.tag;
    this.values = values;
    this.attributes = attributes;
    this.element = element;
  }

  /** Fills in the frame of an element that its parent's content model has answered with a match. */
  void assess(Frame parent, Frame frame, Name name, int match) {
    if ((tag.roles() & Name.XSI_LOCATION) != 0) {
      hints.note(tag);
    }
    frame.declaration = Frame.NO_DECLARATION;
    frame.type = SchemaTables.ANY_TYPE;
    if (match == ContentModel.SKIP || match == Repair.LOST) {
      skip(frame, match == Repair.LOST);
      return;
    }
    TypeDefinition local = null;
    if (match >= 0) {
      frame.declaration = match;
    } else {
      if (name.symbol >= 0 && name.symbol < tables.globalElements()) {
        frame.declaration = name.symbol;
      }
      local = open.depth() == 1 ? null : open.type(parent).locallyDeclared(name.symbol, false);
    }
    ElementDeclaration declaration = open.declaration(frame);
    if (declaration != null && declaration.isAbstract) {
      errors().reportAbstractElement(parent, declaration);
      skip(frame, true);
      return;
    }
    if (declaration == null && match == ContentModel.STRICT && (tag.roles() & Name.XSI_TYPE) == 0) {
      errors().reportUndeclared(name, hints);
      skip(frame, true);
      return;
    }
    TypeDefinition type = governingType(frame, declaration, local);
    if (type == null) {
      skip(frame, true);
      return;
    }
    frame.type = type.number;
    if ((tag.roles() & Name.XSI_NIL) != 0) {
      checkNil(frame, declaration, tag.indexOfRole(Name.XSI_NIL));
    }
  }

  private void skip(Frame frame, boolean lost) {
    frame.skip(lost);
    if (lost) {
      attributes.rejectAll();
    }
  }

  /** Null after an error that leaves no type to go on with. */
  private @Nullable TypeDefinition governingType(
      Frame frame, @Nullable ElementDeclaration declaration, @Nullable TypeDefinition local) {
    TypeDefinition type = declaration == null ? local : selectedType(frame, declaration);
    if (declaration != null && type != null && type.number == BuiltinRows.ERROR) {
      errors().reportErrorType(declaration);
      return null;
    }
    if ((tag.roles() & Name.XSI_TYPE) != 0) {
      int index = tag.indexOfRole(Name.XSI_TYPE);
      type = specifiedType(index, declaration, type);
      if (type == null) {
        attributes.markInvalid(index);
        return null;
      }
    }
    if (type == null) {
      frame.leaveUntyped();
      return tables.type(SchemaTables.ANY_TYPE);
    }
    if (type.isAbstract) {
      errors().reportAbstractType(type);
      return null;
    }
    if (local != null && !type.derivesFrom(local, false, false)) {
      errors().reportInconsistent(type, local);
    }
    return type;
  }

  private TypeDefinition selectedType(Frame frame, ElementDeclaration declaration) {
    List<ElementDeclaration.Alternative> alternatives = declaration.alternatives;
    if (alternatives.isEmpty()) {
      return declaration.type;
    }
    frame.type = declaration.type.number;
    element.awaitTypeTests();
    for (int i = 0; ; i++) {
      TypeTest test = alternatives.get(i).test();
      if (test == null || test.test(element)) {
        return tables.type(alternatives.get(i).type());
      }
    }
  }

  private @Nullable TypeDefinition specifiedType(
      int index, @Nullable ElementDeclaration declaration, @Nullable TypeDefinition selected) {
    if (typeNames == null) {
      typeNames = new TypeNames(tables, document.namespaces);
    }
    TypeDefinition type = typeNames.resolve(tag.value(index));
    if (type == null) {
      errors().reportUnknownType(index, typeNames.parse(tag.value(index)), selected);
      return null;
    }
    if (selected == null) {
      return type;
    }
    boolean noExtension =
        declaration != null && (declaration.blocksExtension || selected.blocksExtension);
    boolean noRestriction =
        declaration != null && (declaration.blocksRestriction || selected.blocksRestriction);
    if (!type.derivesFrom(selected, noExtension, noRestriction)) {
      errors().reportNotSubstitutable(index, type, selected);
      return null;
    }
    return type;
  }

  private void checkNil(Frame frame, @Nullable ElementDeclaration declaration, int index) {
    SimpleType booleans = BuiltinType.of(Builtin.BOOLEAN);
    String text = tag.value(index);
    if (!attributes.is(index, booleans)) {
      attributes.markInvalid(index);
      reporter.report(
          Problem.of(
              attributes.place(index), booleans.diagnose(text, values), text, open.rule(frame)));
      return;
    }
    if (declaration == null) {
      return;
    }
    if (text.indexOf('t') >= 0 || text.indexOf('1') >= 0) {
      frame.makeNil();
    }
    if (!declaration.nillable) {
      // Whether the author meant the element to be nil or not, its content adds no second error.
      if (frame.isNil()) {
        frame.spoil();
      }
      String predicate = " is not nillable, so it must not have xsi:nil";
      reporter.report(Problem.of(open.here(), "cvc-elt.3.1", predicate, declaration.rule));
    } else if (frame.isNil() && declaration.value != null && declaration.value.fixed) {
      String predicate = " has a fixed value, so it cannot be nil";
      reporter.report(Problem.of(open.here(), "cvc-elt.3.2.2", predicate, declaration.rule));
    }
  }

  private GovernanceErrors errors() {
    return new GovernanceErrors(tables, document, open, reporter, values);
  }

  void release() {
    hints.release();
  }
}
