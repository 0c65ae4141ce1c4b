package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.engine.identity.Identifiers;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.AttributeCheck;
import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.wording.Suggestions;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.StartTag;
import java.util.Arrays;
import java.util.BitSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Checks the attributes of a start tag against a type (cvc-complex-type, clauses 3 to 5). */
final class AttributeValidator implements AttributeCheck.Value {
  private static final int KEPT_LENGTH = 4096;

  final InheritedAttributes inherited = new InheritedAttributes();

  private final SchemaTables tables;
  private final DocumentContext document;
  private final StartTag tag;
  private final OpenElements open;
  private final Reporter reporter;
  private final Values values;
  private final Identifiers identifiers;

  /** The attributes of this start tag that gave an error; kept only on the general path. */
  private final BitSet invalid = new BitSet();

  /** The index of the attribute that {@link #is} tests. */
  private int current;

  private char[] buffer = new char[256];

  /** The last schema hint that was valid. */
  private Name hintName = Name.NONE;

  private char[] hint = new char[0];

  AttributeValidator(
      SchemaTables tables,
      DocumentContext document,
      OpenElements open,
      Reporter reporter,
      Values values,
      Identifiers identifiers) {
    this.tables = tables;
    this.document = document;
    tag = document.tag;
    this.open = open;
    this.reporter = reporter;
    this.values = values;
    this.identifiers = identifiers;
  }

  void check(TypeDefinition type) {
    AttributeCheck check = type.attributeCheck;
    int required = 0;
    for (int i = 0, size = tag.size(); i < size; i++) {
      current = i;
      int outcome = check.check(tag.symbol(i), this);
      required += outcome >= 0 ? outcome : lookCloser(i, type);
    }
    if (required < type.requiredAttributes) {
      errors().reportMissing(type);
    }
  }

  /** Whether {@link #check} would find nothing to report or to remember. */
  boolean arePlainlyValid(TypeDefinition type) {
    AttributeCheck check = type.attributeCheck;
    int required = 0;
    for (int i = 0, size = tag.size(); i < size; i++) {
      current = i;
      int outcome = check.check(tag.symbol(i), this);
      if (outcome < 0) {
        return false;
      }
      required += outcome;
    }
    return required >= type.requiredAttributes;
  }

  @Override
  public boolean is(SimpleType type) {
    return is(current, type);
  }

  boolean is(int index, SimpleType type) {
    int start = tag.start(index);
    return start >= 0
        ? type.accepts(tag.chars(), start, tag.end(index), values)
        : accepts(type, tag.value(index));
  }

  private boolean accepts(SimpleType type, String value) {
    if (value.length() > buffer.length) {
      buffer = new char[value.length()];
    }
    value.getChars(0, value.length(), buffer, 0);
    return type.accepts(buffer, 0, value.length(), values);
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

  /**
   * Keeps references to the values of this tag from being reported, since it is lost to an error.
   */
  void rejectAll() {
    for (int i = 0; i < tag.size(); i++) {
      identifiers.rejected.add(tag.value(i));
    }
  }

  PathNode place(int index) {
    return open.here().attribute(tag.name(index));
  }

  /** Returns 1 for a required attribute, valid or not, and else 0. */
  private int lookCloser(int index, TypeDefinition type) {
    Name name = tag.name(index);
    long errorsBefore = reporter.count();
    AttributeUse use = name.symbol < 0 ? null : type.attributeUses().named(name.symbol);
    Wildcard wildcard = type.attributeWildcard;
    if (use != null) {
      checkValue(index, use);
    } else if (name.role == Name.XSI_LOCATION) {
      checkLocation(index);
    } else if (name.isXsi()) {
      return 0;
    } else if (wildcard == null || !wildcard.allows(name.symbol, name.namespace)) {
      identifiers.rejected.add(tag.value(index));
      errors().reportUndeclared(index, type);
    } else if (wildcard.processContents() != ContentModel.SKIP) {
      checkWild(index, type, wildcard.processContents() == ContentModel.STRICT);
    }
    if (reporter.count() != errorsBefore) {
      invalid.set(index);
    }
    return use != null && use.required ? 1 : 0;
  }

  private void checkLocation(int index) {
    // In XSD 1.1, every string is a URI.
    if (tables.xsd11() || isLatestHint(index)) {
      return;
    }
    if (is(index, requireNonNull(xsiType(tag.name(index)).value))) {
      rememberHint(index);
    } else {
      String value = tag.value(index);
      String predicate = " must hold URIs, but is " + Suggestions.quote(value);
      reporter.report(
          Problem.of(place(index), "cvc-attribute.3", predicate, Rule.NONE).with("value", value));
    }
  }

  /** Documents from one source name the same schemas. */
  private boolean isLatestHint(int index) {
    int start = tag.start(index);
    return start >= 0
        && tag.name(index) == hintName
        && Arrays.equals(hint, 0, hint.length, tag.chars(), start, tag.end(index));
  }

  private void rememberHint(int index) {
    int start = tag.start(index);
    if (start >= 0 && tag.end(index) - start <= KEPT_LENGTH) {
      hintName = tag.name(index);
      hint = Arrays.copyOfRange(tag.chars(), start, tag.end(index));
    }
  }

  /** The type of one of the four built-in attributes (Part 1, 3.2.7). */
  TypeDefinition xsiType(Name name) {
    Builtin builtin =
        name.role == Name.XSI_TYPE
            ? Builtin.QNAME
            : name.role == Name.XSI_NIL ? Builtin.BOOLEAN : Builtin.ANY_URI;
    TypeDefinition type = tables.type(BuiltinRows.numberOf(builtin));
    return name.localName.equals("schemaLocation") ? type.anonymousList() : type;
  }

  private void checkWild(int index, TypeDefinition type, boolean strict) {
    int symbol = tag.symbol(index);
    AttributeUse global = tables.globalAttribute(symbol);
    if (global == null) {
      if (strict) {
        errors().reportNoDeclaration(index);
      }
      return;
    }
    TypeDefinition local = type.locallyDeclared(symbol, true);
    if (local != null && !global.type.derivesFrom(local, false, false)) {
      errors().reportInconsistent(index);
    } else if (!tables.xsd11() && isId(global) && hasOtherId(index, type)) {
      errors().reportSecondId(index);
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
    int symbol = tag.symbol(index);
    if (symbol < 0) {
      return null;
    }
    AttributeUse use = type.attributeUses().named(symbol);
    return use != null || !isAssessedWild(tag.name(index), type)
        ? use
        : tables.globalAttribute(symbol);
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
    if (use.inheritable) {
      inherit(tag.name(index), tag.value(index));
    }
    if (!is(index, type)) {
      String text = tag.value(index);
      identifiers.rejected.add(text);
      Rule rule = use.type.rule.file() == null ? use.rule : use.type.rule;
      reporter.report(Problem.of(place(index), type.diagnose(text, values), text, rule));
    } else if (use.value != null
        && use.value.fixed
        && !values.equal(type, tag.value(index), use.value, type)) {
      String code = use.global ? "cvc-attribute.4" : "cvc-au";
      reporter.report(Phrases.notFixed(place(index), code, use.value, tag.value(index), use.rule));
    } else if (use.type.identifiers == TypeDefinition.ONE_ID && tag.start(index) >= 0) {
      identifiers.addId(tag.chars(), tag.start(index), tag.end(index), tag.name(index), use.rule);
    } else if (use.type.identifiers != TypeDefinition.NO_IDENTIFIERS) {
      identifiers.add(use.type, tag.value(index), values, tag.name(index), use.rule);
    }
  }

  private void inherit(Name name, String value) {
    inherited.add(open.depth(), name, value);
    open.top().endInFull();
  }

  /** Lets the defaults of absent attributes count as identifiers, and be inherited. */
  void applyDefaults(TypeDefinition type) {
    for (AttributeUse use : type.attributeUses().defaulted) {
      ValueConstraint value = requireNonNull(use.value);
      boolean identifies = use.type.identifiers != TypeDefinition.NO_IDENTIFIERS;
      if ((identifies || use.inheritable) && tag.indexOfSymbol(use.name) < 0) {
        QName declared = tables.name(use.name);
        Name name =
            document.names.of(
                declared.getNamespaceURI(), declared.getLocalPart(), declared.getLocalPart());
        if (use.inheritable) {
          inherit(name, value.text);
        }
        if (identifies) {
          identifiers.add(use.type, value.text, values.of(value), name, use.rule);
        }
      }
    }
  }

  private AttributeErrors errors() {
    return new AttributeErrors(tables, document, open, reporter);
  }

  void release() {
    inherited.release();
    if (buffer.length > KEPT_LENGTH) {
      buffer = new char[256];
    }
  }
}
