package dev.xsdc.runtime.spi;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Numbers;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.spi.datatype.ListType;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.Assertions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A simple or complex type definition. Other types are named by their numbers, to load late. */
public final class TypeDefinition {
  /** Content: nothing at all. */
  public static final int EMPTY = 0;

  /** Content: a value. */
  public static final int SIMPLE = 1;

  /** Content: elements and white space. */
  public static final int ELEMENTS = 2;

  /** Content: elements and any text. */
  public static final int MIXED = 3;

  /** Values of the type mean nothing beyond themselves. */
  public static final int NO_IDENTIFIERS = 0;

  /** Every value is one ID. */
  public static final int ONE_ID = 1;

  /** Values may hold IDs, IDREFs or ENTITY names. */
  public static final int SOME_IDENTIFIERS = 2;

  public final int number;

  /** The number of the base; {@code xs:anyType} is its own. */
  public final int base;

  public final boolean complex;
  public final boolean extension;
  public final boolean list;
  public final boolean isAbstract;
  public final boolean blocksExtension;
  public final boolean blocksRestriction;
  public final int content;
  public final ContentModel children;

  /** The check of the value, if the content is simple. */
  public final @Nullable SimpleType value;

  /** Whether {@link #value} takes any text, so that the text need not be kept. */
  public final boolean takesAnyText;

  public final int identifiers;
  public final AttributeCheck attributeCheck;
  public final int requiredAttributes;
  public final @Nullable Wildcard attributeWildcard;

  /** Whether a default attribute value is an identifier or is inherited. */
  public final boolean hasActiveDefaults;

  public final @Nullable Assertions assertions;
  public final Rule rule;

  /** Whether the two checks say everything: no assertion, identifier or abstractness. */
  final boolean plain;

  private final Builder row;
  private final SchemaTables tables;
  private @Nullable AttributeUses uses;
  private @Nullable TypeDefinition anonymousList;

  TypeDefinition(int number, Builder row, SchemaTables tables) {
    this.number = number;
    this.row = row;
    this.tables = tables;
    base = row.base;
    complex = row.complex;
    extension = row.extension;
    list = row.item >= 0;
    isAbstract = row.isAbstract;
    blocksExtension = row.blocksExtension;
    blocksRestriction = row.blocksRestriction;
    content = row.content;
    children = row.children;
    value = row.check;
    identifiers = row.identifiers;
    takesAnyText = value != null && value.acceptsEverything();
    attributeCheck = row.attributeCheck;
    requiredAttributes = row.requiredAttributes;
    attributeWildcard = row.attributeWildcard;
    hasActiveDefaults = row.hasActiveDefaults;
    assertions = row.assertions;
    rule = row.rule;
    plain =
        !isAbstract && assertions == null && identifiers == NO_IDENTIFIERS && !hasActiveDefaults;
  }

  /** Null if anonymous. */
  public @Nullable QName name() {
    return number < 0 ? null : tables.typeName(number);
  }

  /** A list of this simple type, such as {@code xsi:schemaLocation} has. It is in no table. */
  public synchronized TypeDefinition anonymousList() {
    if (anonymousList == null) {
      Builder list = new Builder(BuiltinRows.numberOf(Builtin.ANY_SIMPLE_TYPE), false);
      anonymousList =
          new TypeDefinition(
              -1, list.value(ListType.of(requireNonNull(value))).listOf(number), tables);
    }
    return anonymousList;
  }

  /** The base type; {@code xs:anyType} is its own. */
  public TypeDefinition baseType() {
    return tables.type(base);
  }

  /** The item type of a list. */
  public @Nullable TypeDefinition itemType() {
    return list ? tables.type(row.item) : null;
  }

  public AttributeUses attributeUses() {
    AttributeUses loaded = uses;
    if (loaded == null) {
      loaded = new AttributeUses(Numbers.parse(row.uses), tables);
      uses = loaded;
    }
    return loaded;
  }

  /** The basic members of a union, or of simple content that is one, depth first. */
  public List<TypeDefinition> memberTypes() {
    List<TypeDefinition> members = new ArrayList<>();
    for (int member : Numbers.parse(row.members)) {
      members.add(tables.type(member));
    }
    return members;
  }

  /** The locally declared type (XSD 1.1 Part 1, 3.4.4.1) for a name that a wildcard has matched. */
  public @Nullable TypeDefinition locallyDeclared(int name, boolean attribute) {
    int[] pairs = attribute ? row.localAttributeTypes : row.localElementTypes;
    int index = Arrays.binarySearch(pairs, 0, pairs.length / 2, name);
    return index < 0 ? null : tables.type(pairs[pairs.length / 2 + index]);
  }

  /** Type Derivation OK: cos-ct-derived-ok and cos-st-derived-ok. */
  public boolean derivesFrom(TypeDefinition ancestor, boolean noExtension, boolean noRestriction) {
    for (TypeDefinition type = this; type != ancestor; type = type.baseType()) {
      if (type.number == SchemaTables.ANY_TYPE || (type.extension ? noExtension : noRestriction)) {
        return false;
      }
      if (Arrays.binarySearch(ancestor.row.substitutes, type.number) >= 0) {
        return true;
      }
    }
    return true;
  }

  /** A row of the table of types. */
  public static final class Builder extends Row<Builder> {
    private static final int[] NONE = new int[0];

    private final int base;
    private final boolean complex;
    private boolean extension;
    private int item = -1;
    private int content = EMPTY;
    private ContentModel children = ContentModel.NO_CHILDREN;
    private @Nullable SimpleType check;
    private int identifiers;
    private AttributeCheck attributeCheck = AttributeCheck.NONE;
    private int requiredAttributes;
    private String uses = "";
    private @Nullable Wildcard attributeWildcard;
    private boolean hasActiveDefaults;
    private @Nullable Assertions assertions;
    private String members = "";
    private int[] substitutes = NONE;
    private int[] localElementTypes = NONE;
    private int[] localAttributeTypes = NONE;

    Builder(int base, boolean complex) {
      this.base = base;
      this.complex = complex;
    }

    @Override
    Builder self() {
      return this;
    }

    Builder extension() {
      extension = true;
      return this;
    }

    public Builder value(SimpleType check) {
      this.check = check;
      content = SIMPLE;
      return this;
    }

    public Builder elements(ContentModel children) {
      this.children = children;
      content = ELEMENTS;
      return this;
    }

    public Builder mixed(ContentModel children) {
      this.children = children;
      content = MIXED;
      return this;
    }

    public Builder listOf(int item) {
      this.item = item;
      return this;
    }

    /**
     * Makes this a union.
     *
     * @param members the basic members, depth first
     * @param substitutes the members that may stand for the union, ascending
     */
    public Builder unionOf(String members, String substitutes) {
      this.members = members;
      this.substitutes = Numbers.parse(substitutes);
      return this;
    }

    public Builder isId() {
      identifiers = ONE_ID;
      return this;
    }

    public Builder holdsIdentifiers() {
      identifiers = SOME_IDENTIFIERS;
      return this;
    }

    public Builder attributes(AttributeCheck check, int required, String uses) {
      attributeCheck = check;
      requiredAttributes = required;
      this.uses = uses;
      return this;
    }

    public Builder anyAttribute(Wildcard wildcard) {
      attributeWildcard = wildcard;
      return this;
    }

    public Builder activeDefaults() {
      hasActiveDefaults = true;
      return this;
    }

    public Builder asserts(Assertions assertions) {
      this.assertions = assertions;
      return this;
    }

    /** Takes the names, ascending, and then their types. */
    public Builder localElementTypes(String pairs) {
      localElementTypes = Numbers.parse(pairs);
      return this;
    }

    /** Takes the names, ascending, and then their types. */
    public Builder localAttributeTypes(String pairs) {
      localAttributeTypes = Numbers.parse(pairs);
      return this;
    }
  }
}
