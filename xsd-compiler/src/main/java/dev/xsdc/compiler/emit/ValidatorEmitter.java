package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.emit.datatype.SimpleTypeEmitter;
import dev.xsdc.compiler.emit.pattern.PatternEmitter;
import dev.xsdc.compiler.emit.xpath.AssertionEmitter;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.compiler.xpath.XPathCompiler;
import dev.xsdc.runtime.CompiledSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes all source files of a validator. */
public final class ValidatorEmitter {
  private ValidatorEmitter() {}

  /** The text of each file, by its path below the source root. */
  public static SortedMap<String, String> emit(
      SchemaPlan plan, Datatypes datatypes, XPathCompiler xpath, String className) {
    int dot = className.lastIndexOf('.');
    ClassName validator =
        ClassName.get(className.substring(0, Math.max(0, dot)), className.substring(dot + 1));
    GeneratedClasses classes = new GeneratedClasses(validator);
    NameConstants names = new NameConstants(plan.symbols());
    AssertionEmitter assertions = new AssertionEmitter(classes, xpath, plan.symbols()::of);
    SimpleTypeEmitter simpleTypes =
        new SimpleTypeEmitter(
            datatypes, classes, new PatternEmitter(classes), assertions::valueAssertion);
    TypeRows types =
        new TypeRows(
            simpleTypes,
            new ContentEmitter(classes, names),
            new AttributesEmitter(classes, names, datatypes, simpleTypes),
            assertions::assertions);
    ClassName tables =
        new TablesEmitter(plan, classes)
            .emit(new DeclarationRows(names, assertions::typeTest), types);

    List<TypeSpec> interfaces = names.interfaces(validator.simpleName());
    interfaces.forEach(type -> classes.inheritConstants(validator.peerClass(type.name())));
    List<JavaFile> files = new ArrayList<>(classes.files());
    interfaces.forEach(type -> files.add(classes.file(type)));
    files.add(classes.file(entryClass(validator, tables)));
    String folder = dot < 0 ? "" : validator.packageName().replace('.', '/') + "/";
    return files.parallelStream()
        .collect(
            Collectors.toMap(
                file -> folder + file.typeSpec().name() + ".java",
                JavaFile::toString,
                (first, second) -> first,
                TreeMap::new));
  }

  /** The schema is made on the first call, so that a mismatched runtime gives its own message. */
  private static TypeSpec entryClass(ClassName validator, ClassName tables) {
    return TypeSpec.classBuilder(validator)
        .addJavadoc("A compiled XML Schema.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addField(
            CompiledSchema.class, "schema", Modifier.PRIVATE, Modifier.STATIC, Modifier.VOLATILE)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(
            MethodSpec.methodBuilder("schema")
                .addJavadoc(
                    "Returns the schema, which is immutable and thread-safe.\n\n@return the one instance\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(CompiledSchema.class)
                .addStatement("return schema != null ? schema : load()")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("load")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.SYNCHRONIZED)
                .returns(CompiledSchema.class)
                .beginControlFlow("if (schema == null)")
                .addStatement(
                    "schema = $T.of($T.class, new $T())",
                    ClassName.get("dev.xsdc.runtime.spi", "Schemas"),
                    validator,
                    tables)
                .endControlFlow()
                .addStatement("return schema")
                .build())
        .build();
  }
}
