package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.AttributeCheck;
import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.BitSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Checks the attributes of a start tag against a type (cvc-complex-type, clauses 3 to 5). */
final class AttributeValidator {
  private final Run run;
  private final StartTag tag;
  private final Identifiers identifiers;
  private final InheritedAttributes inherited;

  /** The attributes of this start tag that gave an error; kept only on the general path. */
  private final BitSet invalid = new BitSet();

  AttributeValidator(
      Run run, StartTag tag, Identifiers identifiers, InheritedAttributes inherited) {
    this.run = run;
    this.tag = tag;
    this.identifiers = identifiers;
    this.inherited = inherited;
  }

  void check(TypeDefinition type) {
    AttributeCheck check = type.attributeCheck;
    int required = 0;
    for (int i = 0; i < tag.size; i++) {
      tag.current = i;
      int outcome = check.check(tag.symbol(i), tag);
      required += outcome >= 0 ? outcome : lookCloser(i, type);
    }
    if (required < type.requiredAttributes) {
      new AttributeErrors(run, tag).reportMissing(type);
    }
  }

  void forgetErrors() {
    invalid.clear();
  }

  void markInvalid(int index) {
    invalid.set(index);
  }

  boolean isValid(int index) {
    return !invalid.get(index);
  }

  /** Returns 1 for a required attribute, valid or not, and else 0. */
  private int lookCloser(int index, TypeDefinition type) {
    Name name = tag.name(index);
    if (name.role == Name.XMLNS) {
      return 0;
    }
    long errorsBefore = run.reporter.count;
    AttributeUse use = name.symbol < 0 ? null : type.attributeUses().named(name.symbol);
    Wildcard wildcard = type.attributeWildcard;
    if (use != null) {
      checkValue(index, use);
    } else if (name.role == Name.XSI_LOCATION) {
      checkLocation(index);
    } else if (name.role != Name.ORDINARY) {
      return 0;
    } else if (wildcard == null || !wildcard.allows(name.symbol, name.namespace)) {
      new AttributeErrors(run, tag).reportUndeclared(index, type);
    } else if (wildcard.processContents() != ContentModel.SKIP) {
      checkWild(index, type, wildcard.processContents() == ContentModel.STRICT);
    }
    if (run.reporter.count != errorsBefore) {
      invalid.set(index);
    }
    return use != null && use.required ? 1 : 0;
  }

  private void checkLocation(int index) {
    if (run.tables.xsd11()) {
      return; // Every string is a URI.
    }
    SimpleType uri = BuiltinType.of(Builtin.ANY_URI);
    String value = tag.value(index);
    boolean valid =
        tag.name(index).localName.equals("schemaLocation")
            ? uri.countItems(value.toCharArray(), 0, value.length(), run.values) >= 0
            : uri.accepts(value, run.values);
    if (!valid) {
      PathNode place = tag.place(index);
      String message = place.subject() + " must hold URIs, but is " + Suggestions.quote(value);
      run.reporter.report(place, "cvc-attribute.3", message, Rule.NONE);
    }
  }

  private void checkWild(int index, TypeDefinition type, boolean strict) {
    int symbol = tag.name(index).symbol;
    AttributeUse global = run.tables.globalAttribute(symbol);
    if (global == null) {
      if (strict) {
        new AttributeErrors(run, tag).reportNoDeclaration(index);
      }
      return;
    }
    TypeDefinition local = type.locallyDeclared(symbol, true);
    if (local != null && !global.type.derivesFrom(local, false, false)) {
      new AttributeErrors(run, tag).reportInconsistent(index);
    } else if (!run.tables.xsd11() && isId(global) && hasOtherId(index, type)) {
      new AttributeErrors(run, tag).reportSecondId(index);
    } else {
      checkValue(index, global);
    }
  }

  private static boolean isId(@Nullable AttributeUse use) {
    return use != null && use.type.identifiers == TypeDefinition.ONE_ID;
  }

  /** cvc-complex-type.5 of XSD 1.0. */
  private boolean hasOtherId(int index, TypeDefinition type) {
    boolean found = false;
    for (AttributeUse use : type.attributeUses().all) {
      found |= isId(use);
    }
    for (int i = 0; i < index; i++) {
      found |= isId(governing(i, type));
    }
    return found;
  }

  /** The use or global declaration that governs a specified attribute. */
  @Nullable AttributeUse governing(int index, TypeDefinition type) {
    Name name = tag.name(index);
    if (name.symbol < 0) {
      return null;
    }
    AttributeUse use = type.attributeUses().named(name.symbol);
    return use != null || !isAssessedWild(name, type)
        ? use
        : run.tables.globalAttribute(name.symbol);
  }

  /** Whether the type has a lax or strict wildcard for the name. */
  static boolean isAssessedWild(Name name, TypeDefinition type) {
    Wildcard wildcard = type.attributeWildcard;
    return wildcard != null
        && wildcard.processContents() != ContentModel.SKIP
        && wildcard.allows(name.symbol, name.namespace);
  }

  private void checkValue(int index, AttributeUse use) {
    SimpleType type = requireNonNull(use.type.value);
    String text = tag.value(index);
    if (use.inheritable) {
      inherited.add(tag.name(index), text);
    }
    if (!tag.is(type)) {
      run.excuse(text);
      Rule rule = use.type.rule.file() == null ? use.rule : use.type.rule;
      run.reporter.report(tag.place(index), type.diagnose(text, run.values), rule);
    } else if (use.value != null
        && use.value.fixed
        && !run.values.equal(type, text, use.value, type)) {
      PathNode place = tag.place(index);
      String message =
          place.subject()
              + " must be "
              + Suggestions.quote(use.value.text)
              + ", but is "
              + Suggestions.quote(text)
              + Phrases.namespaceNote(use.value, text);
      run.reporter.report(place, use.global ? "cvc-attribute.4" : "cvc-au", message, use.rule);
    } else if (use.type.identifiers != TypeDefinition.NO_IDENTIFIERS) {
      identifiers.add(use.type, text, run.values, tag.written(index), use.rule);
    }
  }

  /** Lets the defaults of absent attributes count as identifiers, and be inherited. */
  void applyDefaults(TypeDefinition type) {
    for (AttributeUse use : type.attributeUses().defaulted) {
      ValueConstraint value = requireNonNull(use.value);
      boolean identifies = use.type.identifiers != TypeDefinition.NO_IDENTIFIERS;
      if ((identifies || use.inheritable) && tag.indexOfSymbol(use.name) < 0) {
        QName name = run.tables.name(use.name);
        String localName = name.getLocalPart();
        if (use.inheritable) {
          inherited.add(run.names.of(name.getNamespaceURI(), localName, localName), value.text);
        }
        if (identifies) {
          identifiers.add(use.type, value.text, run.values.of(value), localName, use.rule);
        }
      }
    }
  }
}
