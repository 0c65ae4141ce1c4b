package dev.xsdc.compiler.emit.datatype;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.datatype.EnumeratedValues;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.runtime.spi.datatype.EnumerationRule;
import dev.xsdc.runtime.spi.datatype.StringSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Keeps the values of each enumeration in one class: the first that needs them. */
final class EnumerationEmitter {
  private final Map<EnumeratedValues, ClassName> owners = new HashMap<>();

  /** Adds the values to a class, unless another has them. */
  void declare(EnumeratedValues enumeration, TypeSpec.Builder type, ClassName name) {
    if (owners.putIfAbsent(enumeration, name) == null) {
      type.addField(set("VALUES", enumeration.written()));
      if (enumeration.keys() != null) {
        type.addField(set("KEYS", enumeration.keys()));
      }
    }
  }

  /** The {@link StringSet} of the values as written, for code in the class {@code user}. */
  CodeBlock values(EnumeratedValues enumeration, ClassName user) {
    return field(enumeration, "VALUES", user);
  }

  /** The {@link EnumerationRule}, for code in the class {@code user}. */
  CodeBlock rule(EnumeratedValues enumeration, ClassName user) {
    CodeBlock values = values(enumeration, user);
    return enumeration.keys() == null
        ? CodeBlock.of("$T.of($L)", EnumerationRule.class, values)
        : CodeBlock.of(
            "$T.of($L, $L)", EnumerationRule.class, values, field(enumeration, "KEYS", user));
  }

  private CodeBlock field(EnumeratedValues enumeration, String field, ClassName user) {
    ClassName owner = Objects.requireNonNull(owners.get(enumeration));
    return owner.equals(user) ? CodeBlock.of(field) : CodeBlock.of("$T.$L", owner, field);
  }

  private static FieldSpec set(String name, List<String> strings) {
    return FieldSpec.builder(StringSet.class, name, Modifier.STATIC, Modifier.FINAL)
        .initializer("new $T($L)", StringSet.class, JavaText.string(EnumeratedValues.pack(strings)))
        .build();
  }
}
