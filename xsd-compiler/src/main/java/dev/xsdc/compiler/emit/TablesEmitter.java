package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.NameTable;
import dev.xsdc.runtime.spi.Rows;
import dev.xsdc.runtime.spi.SchemaTables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** Writes the {@link SchemaTables} of a validator, and through them all its other classes. */
final class TablesEmitter {
  private final SchemaPlan plan;
  private final GeneratedClasses classes;
  private final ComponentConstants components;
  private final List<MethodSpec> finders = new ArrayList<>();
  private final CodeBlock.Builder tableCases = CodeBlock.builder();

  TablesEmitter(SchemaPlan plan, GeneratedClasses classes, ComponentConstants components) {
    this.plan = plan;
    this.classes = classes;
    this.components = components;
  }

  ClassName emit(DeclarationRows declarations, TypeRows types) {
    ClassName name = classes.reserve("Schema", "Tables");
    addTable(Table.ELEMENTS, plan.elements(), declarations::element);
    addTable(Table.TYPES, plan.types(), types::type);
    addTable(Table.ATTRIBUTES, plan.attributes(), DeclarationRows::attribute);
    addTable(Table.CONSTRAINTS, plan.constraints(), DeclarationRows::constraint);
    // Only now are all names known: assertions add their own.
    TypeSpec.Builder type =
        GeneratedClasses.classBuilder(name)
            .addJavadoc("The names of the schema, and the way from a number to its row.\n")
            .superclass(SchemaTables.class)
            .addMethod(constructor())
            .addMethod(rows())
            .addMethods(finders)
            .addMethod(names())
            .addMethod(
                Literals.protectedOverride("loadTypeNames", NameTable.class)
                    .addComment("Packed: a local name, the index of its namespace, and its type.")
                    .addCode("return $L;\n", NameTables.construct(plan.typeNames()))
                    .build())
            .addMethod(
                symbols(
                    "globalAttributeNames", "global", "ATTRIBUTE_NAMES", plan.globalAttributes()));
    if (!plan.roots().isEmpty()) {
      type.addMethod(symbols("rootNames", "root", "NAMES", plan.roots()));
    }
    classes.add(name, type.build());
    return name;
  }

  private <R> void addTable(Table table, List<R> rows, BiConsumer<R, TableWriter> writer) {
    if (rows.isEmpty()) {
      return;
    }
    TableWriter out =
        classes.form() == SourceForm.READABLE
            ? new ReadableTableWriter(table, classes, components)
            : new PackedTableWriter(table, classes, rows.size());
    rows.forEach(row -> writer.accept(row, out));
    finders.add(
        MethodSpec.methodBuilder(table.word())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Rows.class)
            .addParameter(int.class, "number")
            .addCode(out.finish())
            .build());
    tableCases.add("case $L -> $L(number);\n", table.name(), table.word());
  }

  private MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addCode("super(\n$>$>")
        .addCode("/* format= */ $L,\n", SchemaTables.FORMAT)
        .addCode("/* xsd11= */ $L,\nloadNames(),\n", plan.schema().version() == XsdVersion.V1_1)
        .addCode("/* globalElements= */ $L,\n", plan.schema().elements().size())
        .addCode("/* elements */ $L,\n", plan.elements().size())
        .addCode("/* types */ $L,\n", BuiltinRows.SIZE + plan.types().size())
        .addCode("/* attributes */ $L,\n", plan.attributes().size())
        .addCode("/* constraints */ $L);\n$<$<", plan.constraints().size())
        .build();
  }

  private MethodSpec rows() {
    MethodSpec.Builder rows =
        Literals.protectedOverride("rows", Rows.class)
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
        .addComment("Packed: a local name, the index of its namespace, and its symbol.")
        .addCode("return $L;\n", NameTables.construct(symbols))
        .build();
  }

  private MethodSpec symbols(String method, String owner, String role, List<Integer> symbols) {
    CodeText list = components.all().list(owner, role, Literals.packed(symbols));
    return Literals.protectedOverride(method, String.class)
        .addCode("return $L;\n", list.build())
        .build();
  }
}
