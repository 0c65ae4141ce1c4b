package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Emits methods that return an array of any length, within the limits of methods and classes. */
public final class ArrayMethods {
  static final int MOST_ELEMENTS = 200;

  private final GeneratedClasses classes;

  public ArrayMethods(GeneratedClasses classes) {
    this.classes = classes;
  }

  /** A protected method of {@code owner}. The first elements may use that class's own fields. */
  public MethodSpec override(
      String name, Class<?> elementType, List<CodeBlock> elements, ClassName owner) {
    return method(name, elementType, elements, owner)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .build();
  }

  /** The same without modifiers. */
  MethodSpec.Builder method(
      String name, Class<?> elementType, List<CodeBlock> elements, ClassName owner) {
    TypeName arrayType = ArrayTypeName.of(elementType);
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(arrayType);
    if (elements.size() <= 1) {
      return method.addCode("return new $T {$L};\n", arrayType, CodeBlock.join(elements, ""));
    } else if (elements.size() <= MOST_ELEMENTS) {
      return method.addCode(
          "return new $T {\n$>$L$<\n};\n", arrayType, CodeBlock.join(elements, ",\n"));
    }
    method
        .addStatement("$T all = new $T[$L]", arrayType, elementType, elements.size())
        .addCode(stores(elements, 0));
    for (int first = MOST_ELEMENTS; first < elements.size(); first += MOST_ELEMENTS) {
      ClassName part = classes.reserve(owner.simpleName(), "Part");
      MethodSpec fill =
          MethodSpec.methodBuilder("fill")
              .addModifiers(Modifier.STATIC)
              .addParameter(arrayType, "all")
              .addCode(stores(elements, first))
              .build();
      classes.add(part, GeneratedClasses.classBuilder(part).addMethod(fill).build());
      method.addStatement("$T.fill(all)", part);
    }
    return method.addStatement("return all");
  }

  private static CodeBlock stores(List<CodeBlock> elements, int first) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = first; i < Math.min(elements.size(), first + MOST_ELEMENTS); i++) {
      code.addStatement("all[$L] = $L", i, elements.get(i));
    }
    return code.build();
  }
}
