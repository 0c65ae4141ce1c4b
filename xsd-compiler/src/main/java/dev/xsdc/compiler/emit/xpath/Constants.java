package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.xpath.syntax.NodeTest;
import dev.xsdc.compiler.xpath.syntax.SequenceType;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.ItemTest;
import dev.xsdc.runtime.spi.xpath.Literals;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Canonical;
import dev.xsdc.runtime.spi.xpath.regex.Regex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The Java for what is known at compile time: literals, names and item types. */
final class Constants {
  private final Members members;
  private final ToIntFunction<QName> symbols;

  Constants(Members members, ToIntFunction<QName> symbols) {
    this.members = members;
    this.symbols = symbols;
  }

  CodeBlock symbol(QName name) {
    return CodeBlock.of("$L", members.symbol(name, symbols.applyAsInt(name)));
  }

  /** A constant for a number that only tells things of one role apart. */
  String number(String role, int value) {
    return members.constant(role, TypeName.INT, CodeBlock.of("$L", value));
  }

  static CodeBlock of(Enum<?> constant) {
    return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
  }

  /** A literal in its cheapest form. */
  Code literal(AtomicValue atom) {
    if (atom.value() instanceof Boolean truth) {
      return Code.Form.BOOLEAN.primary("$L", truth);
    }
    if (atom.type() == Builtin.STRING) {
      return string((String) atom.value());
    }
    return atom(atom);
  }

  static Code string(String text) {
    CodeBlock block = JavaText.string(text);
    // A long string is several literals with a plus between them.
    return new Code(block, Code.Form.STRING, block.toString().contains("\n"));
  }

  static Code ofDouble(double value) {
    if (Double.isInfinite(value)) {
      return Code.Form.DOUBLE.primary(
          "$T.$L_INFINITY", Double.class, value > 0 ? "POSITIVE" : "NEGATIVE");
    }
    // The digits of Double.toString differ between JDKs; those of the exact value do not.
    BigDecimal exact = new BigDecimal(Math.abs(value));
    String digits = exact.round(new MathContext(17)).stripTrailingZeros().toString();
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      digits = exact.toPlainString();
    }
    return Math.copySign(1, value) < 0
        ? Code.Form.DOUBLE.operation("-$Ld", digits)
        : Code.Form.DOUBLE.primary("$Ld", digits);
  }

  /** A literal as a shared {@code AtomicValue}. */
  Code atom(AtomicValue atom) {
    if (atom.value() instanceof Boolean truth) {
      return Code.Form.ITEM.primary("$T.$L", Atoms.class, truth ? "TRUE" : "FALSE");
    }
    CodeBlock value =
        atom.value() instanceof QName name
            ? CodeBlock.of(
                "$T.name($L, $L, $L)",
                Literals.class,
                JavaText.string(name.getNamespaceURI()),
                JavaText.string(name.getLocalPart()),
                JavaText.string(name.getPrefix()))
            : CodeBlock.of(
                "$T.atom($L, $L)",
                Literals.class,
                of(atom.type()),
                JavaText.string(Canonical.string(atom)));
    return Code.Form.ITEM.primary(
        "$L", members.constant("VALUE", TypeName.get(AtomicValue.class), value));
  }

  Code list(List<AtomicValue> atoms) {
    CodeBlock value =
        CodeBlock.of("$T.atoms($L, $L)", Literals.class, of(atoms.get(0).type()), joined(atoms));
    TypeName type = ParameterizedTypeName.get(List.class, AtomicValue.class);
    return Code.Form.LIST.primary("$L", members.constant("VALUES", type, value));
  }

  String stringSet(List<AtomicValue> strings) {
    CodeBlock value = CodeBlock.of("$T.strings($L)", Literals.class, joined(strings));
    return members.constant("STRINGS", ParameterizedTypeName.get(Set.class, String.class), value);
  }

  private static CodeBlock joined(List<AtomicValue> atoms) {
    List<String> texts = atoms.stream().map(Canonical::string).toList();
    boolean hasBar = texts.stream().anyMatch(text -> text.contains("|"));
    // XML has no way to write the character U+0000.
    return CodeBlock.of(
        "$L, $L",
        hasBar ? "'\\0'" : "'|'",
        JavaText.string(String.join(hasBar ? "\0" : "|", texts)));
  }

  String regex(String pattern, String flags) {
    CodeBlock value =
        CodeBlock.of(
            "$T.of($L, $L)", Regex.class, JavaText.string(pattern), JavaText.string(flags));
    return members.constant("REGEX", TypeName.get(Regex.class), value);
  }

  /** The {@code ItemTest} of a sequence type. */
  CodeBlock itemTest(SequenceType type) {
    if (type.node() != null) {
      return itemTest(nodeTest(type.node()));
    }
    return type.atomic() == null
        ? CodeBlock.of("$T.ANY", ItemTest.class)
        : itemTest(CodeBlock.of("$T.atomic($L)", ItemTest.class, of(type.atomic())));
  }

  private CodeBlock itemTest(CodeBlock value) {
    return CodeBlock.of("$L", members.constant("TYPE", TypeName.get(ItemTest.class), value));
  }

  /** Whether the variable {@code node} passes a test. */
  CodeBlock passes(String node, NodeTest test) {
    QName name = test.name();
    if (test.annotation() == null && test.content() == null && !test.readsName()) {
      if (name != null && test.isOnly(NodeKind.ELEMENT)) {
        return CodeBlock.of("$L.isElement($L)", node, symbol(name));
      }
      if (name == null && test.kinds().size() == 1) {
        return CodeBlock.of("$L.kind() == $L", node, of(test.kinds().iterator().next()));
      }
    }
    return CodeBlock.of("$L.matches($L)", itemTest(nodeTest(test)), node);
  }

  private CodeBlock nodeTest(NodeTest test) {
    CodeBlock kinds = test.kinds().stream().map(Constants::of).collect(CodeBlock.joining(",$W"));
    CodeBlock.Builder code = CodeBlock.builder().add("$T.node($L)", ItemTest.class, kinds);
    QName name = test.name();
    if (name != null) {
      code.add(".named($L)", symbol(name));
    } else if (test.readsName()) {
      code.add(".named($L, $L)", stringOrNull(test.namespace()), stringOrNull(test.localName()));
    }
    NodeTest.Annotation type = test.annotation();
    if (type != null) {
      code.add(
          ".typed($L, $L, $L)",
          type.simple() == null ? "null" : of(type.simple()),
          type.untyped(),
          type.nillable());
    }
    if (test.content() != null) {
      code.add(".holding($L)", nodeTest(test.content()));
    }
    return code.build();
  }

  static CodeBlock stringOrNull(@Nullable String text) {
    return text == null ? CodeBlock.of("null") : JavaText.string(text);
  }
}
