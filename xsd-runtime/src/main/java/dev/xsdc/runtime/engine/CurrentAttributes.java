package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import dev.xsdc.runtime.xml.StartTag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of the current element, worked out only as far as someone asks. */
final class CurrentAttributes implements AttributesView {
  private final SchemaTables tables;
  private final Namespaces namespaces;
  private final StartTag tag;
  private final Values values;
  private final AttributeValidator validator;

  /** These follow the specified attributes. */
  private final List<AttributeUse> defaulted = new ArrayList<>();

  private final List<InheritedAttributes.Entry> borrowed = new ArrayList<>();
  private int specified;
  private int size;

  /** The number of the element's type; -1 for a type test, and where the element is skipped. */
  private int owner;

  CurrentAttributes(
      SchemaTables tables, DocumentContext document, Values values, AttributeValidator validator) {
    this.tables = tables;
    namespaces = document.namespaces;
    tag = document.tag;
    this.values = values;
    this.validator = validator;
  }

  /** Shows the start tag as assessed by a type, or untyped. */
  void load(@Nullable TypeDefinition type) {
    release();
    owner = type == null ? -1 : type.number;
    specified = tag.size();
    List<AttributeUse> candidates = type == null ? null : type.attributeUses().defaulted;
    for (int i = 0; candidates != null && i < candidates.size(); i++) {
      if (tag.indexOfSymbol(candidates.get(i).name) < 0) {
        defaulted.add(candidates.get(i));
      }
    }
    size = specified + defaulted.size();
  }

  /** Shows what a type test sees (key-cta-ta-select). */
  void loadWithInherited() {
    load(null);
    for (InheritedAttributes.Entry entry : validator.inherited.visible()) {
      if (tag.indexOfSymbol(entry.name().symbol) < 0) {
        borrowed.add(entry);
        size++;
      }
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int indexOf(int symbol) {
    for (int i = 0; i < size; i++) {
      if (symbol(i) == symbol) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean isDefaulted(int index) {
    return index >= specified && borrowed.isEmpty();
  }

  private AttributeUse defaultAt(int index) {
    return defaulted.get(index - specified);
  }

  private Name name(int index) {
    return index < specified ? tag.name(index) : borrowed.get(index - specified).name();
  }

  @Override
  public int symbol(int index) {
    if (index < specified) {
      return tag.symbol(index);
    }
    return isDefaulted(index) ? defaultAt(index).name : name(index).symbol;
  }

  @Override
  public String namespaceUri(int index) {
    return isDefaulted(index)
        ? tables.name(symbol(index)).getNamespaceURI()
        : name(index).namespace;
  }

  @Override
  public String localName(int index) {
    return isDefaulted(index) ? tables.name(symbol(index)).getLocalPart() : name(index).localName;
  }

  @Override
  public String qualifiedName(int index) {
    if (index < specified) {
      return tag.name(index).written;
    }
    String spelled = namespaces.spell(tables.name(symbol(index)), true);
    return spelled != null ? spelled : localName(index);
  }

  @Override
  public String value(int index) {
    if (index < specified) {
      return tag.value(index);
    }
    return isDefaulted(index)
        ? requireNonNull(defaultAt(index).value).text
        : borrowed.get(index - specified).value();
  }

  @Override
  public char[] chars() {
    return tag.chars();
  }

  @Override
  public int start(int index) {
    return index < specified ? tag.start(index) : -1;
  }

  @Override
  public int end(int index) {
    return tag.end(index);
  }

  @Override
  public @Nullable AttributeUse use(int index) {
    if (owner < 0) {
      return null;
    }
    return index < specified ? validator.governing(index, tables.type(owner)) : defaultAt(index);
  }

  @Override
  public @Nullable TypeDefinition type(int index) {
    AttributeUse use = use(index);
    if (use != null || owner < 0) {
      return use == null ? null : use.type;
    }
    return name(index).isXsi() ? validator.xsiType(name(index)) : null;
  }

  @Override
  public boolean isSkipped(int index) {
    return owner < 0 || !AttributeValidator.isAssessedWild(name(index), tables.type(owner));
  }

  @Override
  public @Nullable SimpleType valueType(int index) {
    TypeDefinition type = type(index);
    return type == null || !isValid(index) ? null : type.value;
  }

  @Override
  public ValueContext values(int index) {
    return isDefaulted(index) ? values.of(requireNonNull(defaultAt(index).value)) : values;
  }

  @Override
  public boolean isValid(int index) {
    return index >= specified || validator.isValid(index);
  }

  void release() {
    if (size > specified) {
      defaulted.clear();
      borrowed.clear();
    }
  }
}
