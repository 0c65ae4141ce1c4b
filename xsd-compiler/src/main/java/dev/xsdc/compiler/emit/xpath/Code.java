package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression for an XPath value. The Java class of its items follows from the static type:
 * {@code AtomicValue}, {@code Node}, or else {@code Item}.
 *
 * @param compound whether it needs parentheses to be an operand
 * @param opposite for a negated condition: what it negates
 */
record Code(CodeBlock block, Form form, boolean compound, @Nullable Code opposite) {
  Code(CodeBlock block, Form form, boolean compound) {
    this(block, form, compound, null);
  }

  /** How Java holds the value. The first four hold exactly one atomic value. */
  enum Form {
    BOOLEAN,
    LONG,
    DOUBLE,
    STRING,
    /** One item, or null for none. */
    ITEM,
    LIST;

    /** The most general form for a type. */
    static Form of(StaticType type) {
      return type.isMany() ? LIST : ITEM;
    }

    TypeName javaType(StaticType type) {
      return switch (this) {
        case BOOLEAN -> TypeName.BOOLEAN;
        case LONG -> TypeName.LONG;
        case DOUBLE -> TypeName.DOUBLE;
        case STRING -> ClassName.get(String.class);
        case ITEM -> itemClass(type);
        case LIST -> holding(List.class, type);
      };
    }

    /** A call, a name or a literal. An argument that is a {@code Code} stands for its block. */
    Code primary(String format, Object... arguments) {
      Object[] blocks =
          Arrays.stream(arguments).map(a -> a instanceof Code code ? code.block() : a).toArray();
      return new Code(CodeBlock.of(format, blocks), this, false);
    }

    /** An expression with an operator. Arguments that are a {@code Code} get parentheses. */
    Code operation(String format, Object... arguments) {
      Object[] blocks =
          Arrays.stream(arguments).map(a -> a instanceof Code code ? code.operand() : a).toArray();
      return new Code(CodeBlock.of(format, blocks), this, true);
    }
  }

  static ClassName itemClass(StaticType type) {
    return ClassName.get(
        type.isAtomic() ? AtomicValue.class : type.isNodes() ? Node.class : Item.class);
  }

  /** A generic class, for the items of a type. */
  static TypeName holding(Class<?> container, StaticType type) {
    return ParameterizedTypeName.get(
        ClassName.get(container),
        type.isNodes() || type.isAtomic()
            ? itemClass(type)
            : WildcardTypeName.subtypeOf(Item.class));
  }

  CodeBlock operand() {
    return compound ? CodeBlock.of("($L)", block) : block;
  }

  Code negated() {
    return opposite != null
        ? opposite
        : new Code(CodeBlock.of("!$L", operand()), form, false, this);
  }

  /** Conditions joined by {@code &&} if {@code all}, and otherwise by {@code ||}. */
  static Code join(boolean all, List<Code> conditions) {
    List<CodeBlock> operands = conditions.stream().map(Code::operand).toList();
    return conditions.size() == 1
        ? conditions.get(0)
        : new Code(CodeBlock.join(operands, all ? "$W&& " : "$W|| "), Form.BOOLEAN, true);
  }

  /** The same value as an {@code ITEM}, unless it is a {@code LIST}. */
  Code boxed() {
    return switch (form) {
      case BOOLEAN -> Form.ITEM.primary("$T.bool($L)", Atoms.class, block);
      case LONG -> Form.ITEM.primary("$T.integer($L)", Atoms.class, block);
      case DOUBLE -> Form.ITEM.primary("$T.ofDouble($L)", Atoms.class, block);
      case STRING -> Form.ITEM.primary("$T.string($L)", Atoms.class, block);
      case ITEM, LIST -> this;
    };
  }

  /** The one item or null; a type error if there are more. */
  Code asItem() {
    return form == Form.LIST
        ? Form.ITEM.primary("$T.optional($L)", Sequences.class, block)
        : boxed();
  }

  Code asList() {
    return form == Form.LIST ? this : Form.LIST.primary("$T.of($L)", Sequences.class, boxed());
  }

  /** In the most general form for {@code type}. */
  Code as(StaticType type) {
    return type.isMany() ? asList() : asItem();
  }
}
