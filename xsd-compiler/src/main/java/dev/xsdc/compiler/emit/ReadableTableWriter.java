package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.plan.ConstraintRow;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.spi.KeyScope;
import dev.xsdc.runtime.spi.Row;
import dev.xsdc.runtime.spi.Rows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes a table as classes that each hold a run of its rows, spelled out as calls. */
final class ReadableTableWriter implements TableWriter {
  private static final int ROWS_PER_METHOD = 64;

  /** Loading a class costs a cold start far more than its size does, so short rows share one. */
  private static final int SHORT_ROWS_PER_CLASS = 4 * ROWS_PER_METHOD;

  private static final int SHORT_ROW = 50;

  /** A row with more operands gets classes of its own, so that no method grows too large. */
  private static final int OPERANDS_IN_PLACE = 120;

  private static final int OPERANDS_PER_CLASS = 4_000;
  private static final int CLASSES_PER_SWITCH = 512;
  private static final int STEPS_SPELLED_OUT = 32;

  /** The most that a wildcard, or a model with open content, has. */
  private static final int OPERANDS_OF_AN_EXPRESSION = 16;

  private final Table table;
  private final GeneratedClasses classes;
  private final ComponentConstants components;
  private final List<RowCode> rows = new ArrayList<>();

  ReadableTableWriter(Table table, GeneratedClasses classes, ComponentConstants components) {
    this.table = table;
    this.classes = classes;
    this.components = components;
  }

  @Override
  public TableWriter row(String method) {
    rows.add(new RowCode());
    return call(method);
  }

  @Override
  public TableWriter call(String method) {
    rows.get(rows.size() - 1).call(method);
    return this;
  }

  private CodeText argument(int operands) {
    return rows.get(rows.size() - 1).argument(operands);
  }

  @Override
  public TableWriter number(Kind kind, int number) {
    argument(1).add(components.of(kind, number));
    return this;
  }

  @Override
  public TableWriter count(String label, int count) {
    if (count == KeyScope.ANY_DEPTH) {
      argument(1).add(CodeBlock.of("$T.ANY_DEPTH", KeyScope.class));
    } else {
      argument(1).add(label.isEmpty() ? Integer.toString(count) : "/* " + label + "= */ " + count);
    }
    return this;
  }

  @Override
  public TableWriter string(String text) {
    argument(JavaText.operands(text)).addString(text);
    return this;
  }

  @Override
  public TableWriter strings(List<String> texts) {
    if (!texts.isEmpty()) {
      argument(Literals.operands(texts)).add(Literals.strings(texts));
    }
    return this;
  }

  @Override
  public TableWriter list(String owner, String role, Collection<Integer> numbers) {
    String text = Literals.packed(numbers);
    argument(JavaText.operands(text)).add(components.all().list(owner, role, text));
    return this;
  }

  @Override
  public TableWriter object(CodeBlock expression) {
    argument(classes.ownerOf(expression) == null ? OPERANDS_OF_AN_EXPRESSION : 1).add(expression);
    return this;
  }

  @Override
  public TableWriter paths(List<ConstraintRow.Path> paths) {
    paths.forEach(this::path);
    return this;
  }

  private void path(ConstraintRow.Path path) {
    List<Integer> steps = path.steps();
    int operands = 4 + Math.min(steps.size(), STEPS_SPELLED_OUT + steps.size() / 1000);
    CodeText code = argument(operands + Literals.operands(path.namespaces()));
    code.add(path.descendants() ? "descendants(" : "path(");
    if (steps.size() > STEPS_SPELLED_OUT) {
      code.add("steps(")
          .addString(steps.stream().map(String::valueOf).collect(Collectors.joining(" ")))
          .add(")");
    } else {
      for (int i = 0; i < steps.size(); i++) {
        addStep(code.add(i == 0 ? "" : ", "), steps.get(i));
      }
    }
    if (path.attribute() != KeyPath.NO_ATTRIBUTE) {
      addStep(code.add(").attribute("), path.attribute());
    }
    if (!path.namespaces().isEmpty()) {
      code.add(").in(").add(Literals.strings(path.namespaces()));
    }
    code.add(")");
  }

  private void addStep(CodeText code, int step) {
    if (step >= 0) {
      code.add(components.name(step));
    } else {
      code.add(CodeBlock.of("$T.ANY", KeyPath.class))
          .add(step == KeyPath.ANY ? "" : " - " + (KeyPath.ANY - step));
    }
  }

  @Override
  public CodeBlock finish() {
    boolean allShort = rows.stream().allMatch(row -> row.operands() <= SHORT_ROW);
    int rowsPerClass = allShort ? SHORT_ROWS_PER_CLASS : ROWS_PER_METHOD;
    List<ClassName> runs = new ArrayList<>();
    for (List<RowCode> run : Chunks.of(rows, rowsPerClass)) {
      runs.add(emitRun(run, table.firstNumber + runs.size() * rowsPerClass));
    }
    if (runs.size() <= CLASSES_PER_SWITCH) {
      return CodeBlock.of("return $L;\n", choice(runs, 0, rowsPerClass));
    }
    List<ClassName> indexes = new ArrayList<>();
    for (List<ClassName> some : Chunks.of(runs, CLASSES_PER_SWITCH)) {
      CodeBlock run = choice(some, indexes.size() * CLASSES_PER_SWITCH, rowsPerClass);
      MethodSpec row =
          Literals.override("row", Row.class)
              .returns(anyRow())
              .addParameter(int.class, "number")
              .addCode("$T run = $L;\nreturn run.row(number);\n", Rows.class, run)
              .build();
      indexes.add(emitClass(table.word(), "Index", List.of(row)));
    }
    return CodeBlock.of("return $L;\n", choice(indexes, 0, CLASSES_PER_SWITCH * rowsPerClass));
  }

  private static TypeName anyRow() {
    return ParameterizedTypeName.get(
        ClassName.get(Row.class), WildcardTypeName.subtypeOf(Object.class));
  }

  /** Which of some classes, whose first has the given place among all, holds a row. */
  private CodeBlock choice(List<ClassName> holders, int firstPlace, int rowsPerHolder) {
    ClassName last = holders.get(holders.size() - 1);
    if (holders.size() == 1) {
      return classes.instance(last);
    }
    String index =
        table.firstNumber == 0 ? "number" : "(number - " + label(table.firstNumber) + ")";
    CodeBlock.Builder code =
        CodeBlock.builder().add("switch ($L / $L) {\n$>", index, rowsPerHolder);
    for (int i = 0; i < holders.size() - 1; i++) {
      code.add("case $L -> $T.INSTANCE;\n", firstPlace + i, holders.get(i));
    }
    return code.add("default -> $T.INSTANCE;\n$<}", last).build();
  }

  private ClassName emitRun(List<RowCode> run, int firstNumber) {
    MethodSpec.Builder row = rowMethod();
    List<MethodSpec> methods = new ArrayList<>();
    int first = firstNumber;
    List<List<RowCode>> chunks = Chunks.of(run, ROWS_PER_METHOD);
    for (List<RowCode> chunk : chunks.subList(0, chunks.size() - 1)) {
      MethodSpec part =
          MethodSpec.methodBuilder("part" + (methods.size() + 1))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(table.rowClass)
              .addParameter(int.class, "number")
              .addCode(cases(chunk, first))
              .build();
      methods.add(part);
      first += chunk.size();
      row.beginControlFlow("if (number < $L)", label(first))
          .addStatement("return $N(number)", part)
          .endControlFlow();
    }
    methods.add(0, row.addCode(cases(chunks.get(chunks.size() - 1), first)).build());
    return emitClass(table.word(), "Rows", methods);
  }

  private CodeBlock cases(List<RowCode> chunk, int firstNumber) {
    CodeText body = new CodeText().add("return switch (number) {\n");
    for (int i = 0; i < chunk.size(); i++) {
      RowCode row = chunk.get(i);
      body.add("  case " + label(firstNumber + i) + " -> ");
      if (row.operands() <= OPERANDS_IN_PLACE) {
        body.add(row.expression());
      } else {
        body.add(longRow(row, label(firstNumber + i)));
      }
      body.add(";\n");
    }
    return body.add(
            CodeBlock.of(
                "  default -> throw new $T(number);\n};\n", IndexOutOfBoundsException.class))
        .build();
  }

  /** Each class fills in a part of the row that the one before has made. */
  private CodeBlock longRow(RowCode row, String label) {
    CodeBlock soFar = row.start();
    for (CodeBlock statements : row.statements(OPERANDS_PER_CLASS)) {
      MethodSpec method =
          rowMethod()
              .addCode("$T row = $L;\n$Lreturn row;\n", table.rowClass, soFar, statements)
              .build();
      ClassName name = classes.reserve(label.toLowerCase(Locale.ROOT), "Row");
      classes.add(
          name,
          GeneratedClasses.classBuilder(name).superclass(Rows.class).addMethod(method).build());
      soFar = CodeBlock.of("new $T().row(number)", name);
    }
    return soFar;
  }

  private ClassName emitClass(String hint, String role, List<MethodSpec> methods) {
    ClassName name = classes.reserve(hint, role);
    classes.add(
        name, GeneratedClasses.singletonBuilder(name, Rows.class).addMethods(methods).build());
    return name;
  }

  private MethodSpec.Builder rowMethod() {
    return Literals.override("row", table.rowClass).addParameter(int.class, "number");
  }

  private String label(int number) {
    return components.of(table.kind, number);
  }
}
