package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.plan.ConstraintRow;
import dev.xsdc.runtime.spi.PackedRows;
import dev.xsdc.runtime.spi.Rows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Writes a table as the text that {@link PackedRows} reads. */
final class PackedTableWriter implements TableWriter {
  private static final int FEWEST_ROWS_PER_RUN = 32;
  private static final int MOST_RUNS = 1024;
  private static final int PARTS_PER_CLASS = 512;

  private final Table table;
  private final GeneratedClasses classes;
  private final int rowsPerRun;
  private final List<String> runs = new ArrayList<>();
  private final List<CodeBlock> parts = new ArrayList<>();
  private final IdentityHashMap<CodeBlock, Integer> partNumbers = new IdentityHashMap<>();

  private final StringBuilder run = new StringBuilder();
  private final Map<String, Integer> stringsInRun = new LinkedHashMap<>();
  private int rowsInRun;

  PackedTableWriter(Table table, GeneratedClasses classes, int rows) {
    this.table = table;
    this.classes = classes;
    rowsPerRun = Math.max(Math.min(rows, FEWEST_ROWS_PER_RUN), rows / MOST_RUNS + 1);
  }

  @Override
  public TableWriter row(String method) {
    if (rowsInRun == rowsPerRun) {
      endRun();
    }
    if (rowsInRun++ > 0) {
      run.append('\0');
    }
    return call(method);
  }

  private void endRun() {
    run.append("\0".repeat(1 + rowsPerRun - rowsInRun));
    for (String text : stringsInRun.keySet()) {
      run.append(text).append('\0');
    }
    runs.add(run.toString());
    run.setLength(0);
    stringsInRun.clear();
    rowsInRun = 0;
  }

  @Override
  public TableWriter call(String method) {
    run.append(method).append(' ');
    return this;
  }

  private TableWriter add(int number) {
    run.append(number).append(' ');
    return this;
  }

  @Override
  public TableWriter number(Kind kind, int number) {
    return add(number);
  }

  @Override
  public TableWriter count(String label, int count) {
    return add(count);
  }

  @Override
  public TableWriter string(String text) {
    Integer known = stringsInRun.putIfAbsent(text, stringsInRun.size());
    return add(known == null ? stringsInRun.size() - 1 : known);
  }

  @Override
  public TableWriter strings(List<String> texts) {
    add(texts.size());
    texts.forEach(this::string);
    return this;
  }

  @Override
  public TableWriter list(String owner, String role, Collection<Integer> numbers) {
    return string(Literals.packed(numbers));
  }

  @Override
  public TableWriter object(CodeBlock expression) {
    Integer known = partNumbers.putIfAbsent(expression, parts.size());
    if (known == null) {
      parts.add(expression);
    }
    return add(known == null ? parts.size() - 1 : known);
  }

  @Override
  public TableWriter paths(List<ConstraintRow.Path> paths) {
    add(paths.size());
    for (ConstraintRow.Path path : paths) {
      add(path.descendants() ? 1 : 0);
      add(path.steps().size());
      path.steps().forEach(this::add);
      add(path.attribute());
      strings(path.namespaces());
    }
    return this;
  }

  @Override
  public CodeBlock finish() {
    endRun();
    ClassName name = classes.reserve(table.word(), "Rows");
    MethodSpec.Builder part =
        Literals.protectedOverride("part", Object.class).addParameter(int.class, "number");
    TypeSpec.Builder type =
        GeneratedClasses.classBuilder(name)
            .superclass(PackedRows.class)
            .addField(Literals.field(Rows.class, "INSTANCE", CodeBlock.of("new $T()", name)))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement("super($L, $L)", table.firstNumber, rowsPerRun)
                    .build());
    if (classes.form() == SourceForm.ON_DEMAND && !parts.isEmpty()) {
      findPartsByName(type, part);
    } else {
      part.addCode(partsInCode());
    }
    classes.addDeferred(
        name,
        () -> type.build().toBuilder().addMethod(runMethod()).addMethod(part.build()).build());
    return CodeBlock.of("return $T.INSTANCE;\n", name);
  }

  private MethodSpec runMethod() {
    return Literals.protectedOverride("run", String.class)
        .addParameter(int.class, "index")
        .addCode(choice("index", 0, runs.stream().map(JavaText::unbroken).toList()))
        .build();
  }

  private CodeBlock partsInCode() {
    if (parts.size() <= PARTS_PER_CLASS) {
      return choice("number", 0, parts);
    }
    List<CodeBlock> calls = new ArrayList<>();
    for (List<CodeBlock> some : Chunks.of(parts, PARTS_PER_CLASS)) {
      ClassName name = classes.reserve(table.word(), "Parts");
      MethodSpec method =
          MethodSpec.methodBuilder("part")
              .addModifiers(Modifier.STATIC)
              .returns(Object.class)
              .addParameter(int.class, "number")
              .addCode(choice("number", calls.size() * PARTS_PER_CLASS, some))
              .build();
      classes.add(name, GeneratedClasses.classBuilder(name).addMethod(method).build());
      calls.add(CodeBlock.of("$T.part(number)", name));
    }
    return choice("number / " + PARTS_PER_CLASS, 0, calls);
  }

  private static CodeBlock choice(String selector, int first, List<CodeBlock> results) {
    CodeText code = new CodeText().add("switch (" + selector + ") {\n");
    for (int i = 0; i < results.size(); i++) {
      code.add("case " + (first + i) + ": return ").add(results.get(i)).add(";\n");
    }
    return code.add(CodeBlock.of("}\nthrow new $T();\n", IndexOutOfBoundsException.class)).build();
  }

  /** javac compiles every class that code mentions, so this code mentions none. */
  private void findPartsByName(TypeSpec.Builder type, MethodSpec.Builder part) {
    StringJoiner names = new StringJoiner(" ");
    parts.forEach(expression -> names.add(classOf(expression).simpleName()));
    CodeBlock array = CodeBlock.of("($L).split(\" \")", JavaText.unbroken(names.toString()));
    type.addField(Literals.field(String[].class, "PARTS", array));
    part.addStatement("$T name = getClass().getName()", String.class)
        .addStatement("name = name.substring(0, name.lastIndexOf('.') + 1).concat(PARTS[number])")
        .beginControlFlow("try")
        .addStatement(
            "return $T.forName(name).getDeclaredField(\"INSTANCE\").get(null)", Class.class)
        .nextControlFlow("catch ($T e)", ReflectiveOperationException.class)
        .addStatement("throw new $T(name, e)", LinkageError.class)
        .endControlFlow();
  }

  /** A class whose field {@code INSTANCE} has the value of an expression. */
  private ClassName classOf(CodeBlock expression) {
    ClassName owner = classes.ownerOf(expression);
    if (owner != null) {
      return owner;
    }
    ClassName name = classes.reserve(table.word(), "Part");
    classes.addDeferred(
        name,
        () ->
            GeneratedClasses.classBuilder(name)
                .addField(Literals.field(Object.class, "INSTANCE", expression))
                .build());
    return name;
  }
}
