package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.runtime.spi.AttributeUse;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.NameTable;
import dev.xsdc.runtime.spi.Rows;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** Writes the {@link SchemaTables} of a validator, and through them all its other classes. */
final class TablesEmitter {
  private final SchemaPlan plan;
  private final GeneratedClasses classes;
  private final List<MethodSpec> finders = new ArrayList<>();
  private final CodeBlock.Builder tableCases = CodeBlock.builder();

  TablesEmitter(SchemaPlan plan, GeneratedClasses classes) {
    this.plan = plan;
    this.classes = classes;
  }

  ClassName emit(DeclarationRows declarations, TypeRows types) {
    ClassName name = classes.reserve("Schema", "Tables");
    addTable(
        "elements",
        ElementDeclaration.Builder.class,
        plan.elements().stream().map(declarations::element),
        0);
    addTable(
        "types",
        TypeDefinition.Builder.class,
        plan.types().stream().map(types::type),
        BuiltinRows.SIZE);
    addTable(
        "attributes",
        AttributeUse.Builder.class,
        plan.attributes().stream().map(declarations::attribute),
        0);
    addTable(
        "constraints",
        IdentityConstraint.Builder.class,
        plan.constraints().stream().map(declarations::constraint),
        0);
    // Only now are all names known: assertions add their own.
    TypeSpec.Builder type =
        GeneratedClasses.classBuilder(name)
            .superclass(SchemaTables.class)
            .addMethod(constructor())
            .addMethod(rows())
            .addMethods(finders)
            .addMethod(names())
            .addMethod(
                answer("loadTypeNames", NameTable.class, NameTables.construct(plan.typeNames())))
            .addMethod(
                answer(
                    "globalAttributeNames",
                    String.class,
                    Literals.numbers(plan.globalAttributes())));
    if (!plan.roots().isEmpty()) {
      type.addMethod(answer("rootNames", String.class, Literals.numbers(plan.roots())));
    }
    classes.add(name, type.build());
    return name;
  }

  private void addTable(String table, Class<?> rowClass, Stream<RowCode> rows, int firstNumber) {
    List<RowCode> all = rows.toList();
    if (!all.isEmpty()) {
      finders.add(new RowsEmitter(classes, table, rowClass).emit(all, firstNumber));
      tableCases.add("case $L -> $L(number);\n", table.toUpperCase(Locale.ROOT), table);
    }
  }

  private MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addStatement(
            "super($L, $L, loadNames(), $L, $L, $L, $L, $L)",
            SchemaTables.FORMAT,
            plan.version() == XsdVersion.V1_1,
            plan.globalElements(),
            plan.elements().size(),
            BuiltinRows.SIZE + plan.types().size(),
            plan.attributes().size(),
            plan.constraints().size())
        .build();
  }

  private MethodSpec rows() {
    MethodSpec.Builder rows =
        protectedOverride("rows", Rows.class)
            .addParameter(int.class, "table")
            .addParameter(int.class, "number");
    CodeBlock noTable = CodeBlock.of("throw new $T(table);\n", IndexOutOfBoundsException.class);
    return finders.isEmpty()
        ? rows.addCode(noTable).build()
        : rows.addCode(
                "return switch (table) {\n$>$Ldefault -> $L$<};\n", tableCases.build(), noTable)
            .build();
  }

  private MethodSpec names() {
    Map<QName, Integer> symbols = new LinkedHashMap<>();
    plan.symbols().names().forEach(name -> symbols.put(name, symbols.size()));
    return MethodSpec.methodBuilder("loadNames")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(NameTable.class)
        .addCode("return $L;\n", NameTables.construct(symbols))
        .build();
  }

  private static MethodSpec answer(String name, Class<?> type, CodeBlock value) {
    return protectedOverride(name, type).addCode("return $L;\n", value).build();
  }

  private static MethodSpec.Builder protectedOverride(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(result);
  }
}
