package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.emit.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** The constants and helper methods of one generated class. Alike ones are declared once. */
final class Members {
  /** Keeps static initializers small enough for the JIT, and constant pools within their limit. */
  private static final int PER_CLASS = 300;

  /** The class itself, and then the nested classes that take what is too much for it. */
  private final List<TypeSpec.Builder> classes = new ArrayList<>();

  private final Map<String, String> references = new HashMap<>();
  private final Map<String, Integer> timesNamed = new HashMap<>();

  Members(TypeSpec.Builder owner) {
    classes.add(owner);
  }

  /** The name of a static field with this value. */
  String constant(String role, TypeName type, CodeBlock value) {
    return declare(
        role + value,
        role,
        times -> "_" + times,
        (owner, name) -> owner.addField(field(type, name, value)));
  }

  /** The name of a constant such as {@code N_UNIT_PRICE} for the symbol of a name. */
  String symbol(QName name, int symbol) {
    String words =
        JavaText.identifier(name.getLocalPart()).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_");
    return declare(
        "symbol " + name,
        "N_" + words.toUpperCase(Locale.ROOT),
        times -> times == 1 ? "" : "__" + times,
        (owner, field) -> owner.addField(field(TypeName.INT, field, CodeBlock.of("$L", symbol))));
  }

  private static FieldSpec field(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  /** The name of a static method like this one, whose own name gives the role. */
  String method(MethodSpec method) {
    return declare(
        method.toString(),
        method.name(),
        String::valueOf,
        (owner, name) ->
            owner.addMethod(method.toBuilder().setName(name).returns(method.returnType()).build()));
  }

  private String declare(
      String key,
      String role,
      IntFunction<String> suffix,
      BiConsumer<TypeSpec.Builder, String> declaration) {
    String reference = references.get(key);
    if (reference == null) {
      int part = references.size() / PER_CLASS;
      if (part == classes.size()) {
        classes.add(
            TypeSpec.classBuilder("Part" + part)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL));
      }
      String name = role + suffix.apply(timesNamed.merge(role, 1, Integer::sum));
      declaration.accept(classes.get(part), name);
      reference = part == 0 ? name : "Part" + part + "." + name;
      references.put(key, reference);
    }
    return reference;
  }

  TypeSpec build() {
    classes.subList(1, classes.size()).forEach(part -> classes.get(0).addType(part.build()));
    return classes.get(0).build();
  }
}
