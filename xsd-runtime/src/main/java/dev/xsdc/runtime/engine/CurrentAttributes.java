package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of the current element, worked out only as far as someone asks. */
final class CurrentAttributes implements AttributesView {
  private final Run run;
  private final StartTag tag;
  private final AttributeValidator validator;
  private final InheritedAttributes inherited;

  /** The indexes in the start tag of the specified attributes, which come first. */
  private int[] specified = new int[16];

  private int specifiedCount;
  private final List<AttributeUse> defaulted = new ArrayList<>();
  private final List<InheritedAttributes.Entry> borrowed = new ArrayList<>();

  /** The number of the element's type; -1 for a type test, and where the element is skipped. */
  private int owner;

  CurrentAttributes(
      Run run, StartTag tag, AttributeValidator validator, InheritedAttributes inherited) {
    this.run = run;
    this.tag = tag;
    this.validator = validator;
    this.inherited = inherited;
  }

  /** Shows the start tag as assessed by a type, or untyped. */
  void load(@Nullable TypeDefinition type) {
    owner = type == null ? -1 : type.number;
    if (specified.length < tag.size) {
      specified = new int[tag.size * 2];
    }
    specifiedCount = 0;
    for (int i = 0; i < tag.size; i++) {
      if ((tag.roles & Name.XMLNS) == 0 || tag.name(i).role != Name.XMLNS) {
        specified[specifiedCount++] = i;
      }
    }
    release();
    if (type != null) {
      List<AttributeUse> candidates = type.attributeUses().defaulted;
      for (int i = 0; i < candidates.size(); i++) {
        if (tag.indexOfSymbol(candidates.get(i).name) < 0) {
          defaulted.add(candidates.get(i));
        }
      }
    }
  }

  /** Shows what a type test sees (key-cta-ta-select). */
  void loadWithInherited() {
    load(null);
    for (InheritedAttributes.Entry entry : inherited.visible()) {
      if (tag.indexOfSymbol(entry.name().symbol) < 0) {
        borrowed.add(entry);
      }
    }
  }

  @Override
  public int size() {
    return specifiedCount + defaulted.size() + borrowed.size();
  }

  @Override
  public int indexOf(int symbol) {
    for (int i = 0, size = size(); i < size; i++) {
      if (symbol(i) == symbol) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean isDefaulted(int index) {
    return index >= specifiedCount && borrowed.isEmpty();
  }

  private AttributeUse defaultAt(int index) {
    return defaulted.get(index - specifiedCount);
  }

  private Name name(int index) {
    return index < specifiedCount
        ? tag.name(specified[index])
        : borrowed.get(index - specifiedCount).name();
  }

  @Override
  public int symbol(int index) {
    if (index < specifiedCount) {
      return tag.symbol(specified[index]);
    }
    return isDefaulted(index) ? defaultAt(index).name : name(index).symbol;
  }

  @Override
  public String namespaceUri(int index) {
    return isDefaulted(index)
        ? run.tables.name(symbol(index)).getNamespaceURI()
        : name(index).namespace;
  }

  @Override
  public String localName(int index) {
    return isDefaulted(index)
        ? run.tables.name(symbol(index)).getLocalPart()
        : name(index).localName;
  }

  @Override
  public String qualifiedName(int index) {
    if (index < specifiedCount) {
      return tag.written(specified[index]);
    }
    String spelled = run.namespaces.spell(run.tables.name(symbol(index)), true);
    return spelled != null ? spelled : localName(index);
  }

  @Override
  public String value(int index) {
    if (index < specifiedCount) {
      return tag.value(specified[index]);
    }
    return isDefaulted(index)
        ? requireNonNull(defaultAt(index).value).text
        : borrowed.get(index - specifiedCount).value();
  }

  @Override
  public @Nullable AttributeUse use(int index) {
    if (owner < 0) {
      return null;
    }
    return index < specifiedCount
        ? validator.governing(specified[index], run.tables.type(owner))
        : defaultAt(index);
  }

  @Override
  public @Nullable TypeDefinition type(int index) {
    AttributeUse use = use(index);
    if (use != null || owner < 0) {
      return use == null ? null : use.type;
    }
    Name name = name(index);
    if (name.role == Name.ORDINARY || name.localName.equals("schemaLocation")) {
      return null;
    }
    Builtin builtin =
        name.role == Name.XSI_TYPE
            ? Builtin.QNAME
            : name.role == Name.XSI_NIL ? Builtin.BOOLEAN : Builtin.ANY_URI;
    return run.tables.type(BuiltinRows.numberOf(builtin));
  }

  /** Whether an attribute without a type was taken by a skip wildcard. */
  boolean isSkipped(int index) {
    return owner < 0 || !AttributeValidator.isAssessedWild(name(index), run.tables.type(owner));
  }

  @Override
  public @Nullable SimpleType valueType(int index) {
    TypeDefinition type = type(index);
    return type == null || !isValid(index) ? null : type.value;
  }

  @Override
  public ValueContext values(int index) {
    return isDefaulted(index) ? run.values.of(requireNonNull(defaultAt(index).value)) : run.values;
  }

  @Override
  public boolean isValid(int index) {
    return index >= specifiedCount || validator.isValid(specified[index]);
  }

  void release() {
    defaulted.clear();
    borrowed.clear();
  }
}
