package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.runtime.spi.Rows;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes one table of a schema as classes that each hold a run of its rows. */
final class RowsEmitter {
  private static final int ROWS_PER_METHOD = 64;

  /** Loading a class costs a cold start far more than its size does, so short rows share one. */
  private static final int SHORT_ROWS_PER_CLASS = 4 * ROWS_PER_METHOD;

  /** A row with more calls gets methods of its own, so that no method grows too large. */
  private static final int CALLS_IN_PLACE = 12;

  /** So does one with longer calls. A character compiles to at most one byte and a half. */
  private static final int CHARACTERS_IN_PLACE = 600;

  private static final int CALLS_PER_METHOD = 100;
  private static final int CALLS_PER_LINE = 3;

  private final GeneratedClasses classes;
  private final String table;
  private final Class<?> rowClass;

  RowsEmitter(GeneratedClasses classes, String table, Class<?> rowClass) {
    this.classes = classes;
    this.table = table;
    this.rowClass = rowClass;
  }

  /** Returns the method that finds the class of a row; the first row has the number given. */
  MethodSpec emit(List<RowCode> rows, int firstNumber) {
    boolean allShort = rows.stream().allMatch(row -> row.calls.size() <= CALLS_IN_PLACE);
    int rowsPerClass = allShort ? SHORT_ROWS_PER_CLASS : ROWS_PER_METHOD;
    List<ClassName> runs = new ArrayList<>();
    for (List<RowCode> run : Chunks.of(rows, rowsPerClass)) {
      runs.add(emitRun(run, firstNumber + runs.size() * rowsPerClass));
    }
    MethodSpec.Builder finder =
        MethodSpec.methodBuilder(table)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Rows.class)
            .addParameter(int.class, "number");
    ClassName last = runs.remove(runs.size() - 1);
    if (runs.isEmpty()) {
      return finder.addStatement("return $T.INSTANCE", last).build();
    }
    String index = firstNumber == 0 ? "number" : "(number - " + firstNumber + ")";
    finder.addCode("return switch ($L / $L) {\n$>", index, rowsPerClass);
    for (int run = 0; run < runs.size(); run++) {
      finder.addCode("case $L -> $T.INSTANCE;\n", run, runs.get(run));
    }
    return finder.addCode("default -> $T.INSTANCE;\n$<};\n", last).build();
  }

  private ClassName emitRun(List<RowCode> rows, int firstNumber) {
    ClassName name = classes.reserve(table, "Rows");
    TypeSpec.Builder type = GeneratedClasses.singletonBuilder(name, Rows.class);
    MethodSpec.Builder row = Literals.override("row", rowClass).addParameter(int.class, "number");
    List<MethodSpec> parts = new ArrayList<>();
    List<MethodSpec> longRows = new ArrayList<>();
    int first = firstNumber;
    List<List<RowCode>> chunks = Chunks.of(rows, ROWS_PER_METHOD);
    for (List<RowCode> chunk : chunks.subList(0, chunks.size() - 1)) {
      MethodSpec part =
          MethodSpec.methodBuilder("rowFrom" + first)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(rowClass)
              .addParameter(int.class, "number")
              .addCode(cases(chunk, first, longRows))
              .build();
      parts.add(part);
      first += chunk.size();
      row.beginControlFlow("if (number < $L)", first)
          .addStatement("return $N(number)", part)
          .endControlFlow();
    }
    row.addCode(cases(chunks.get(chunks.size() - 1), first, longRows));
    classes.add(name, type.addMethod(row.build()).addMethods(parts).addMethods(longRows).build());
    return name;
  }

  private CodeBlock cases(List<RowCode> rows, int firstNumber, List<MethodSpec> longRows) {
    CodeBlock.Builder body = CodeBlock.builder().add("return switch (number) {\n").indent();
    for (int i = 0; i < rows.size(); i++) {
      RowCode row = rows.get(i);
      if (!row.comment.isEmpty()) {
        body.add("// $L\n", JavaText.comment(row.comment));
      }
      CodeBlock expression = fitsInPlace(row) ? chain(row) : spread(row, firstNumber + i, longRows);
      body.add("case $L -> $L;\n", firstNumber + i, expression);
    }
    body.add("default -> throw new $T(number);\n", IndexOutOfBoundsException.class);
    return body.unindent().add("};\n").build();
  }

  private static boolean fitsInPlace(RowCode row) {
    return row.calls.size() <= CALLS_IN_PLACE
        && row.calls.stream().mapToInt(call -> call.toString().length()).sum()
            <= CHARACTERS_IN_PLACE;
  }

  private static CodeBlock chain(RowCode row) {
    CodeBlock.Builder chain = row.start.toBuilder().indent().indent();
    row.calls.forEach(call -> chain.add(row.calls.size() < CALLS_PER_LINE ? ".$L" : "\n.$L", call));
    return chain.unindent().unindent().build();
  }

  private CodeBlock spread(RowCode row, int number, List<MethodSpec> methods) {
    CodeBlock expression = row.start;
    for (List<CodeBlock> calls : Chunks.of(row.calls, CALLS_PER_METHOD)) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder("fill" + number + "Part" + (methods.size() + 1))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(rowClass)
              .addParameter(rowClass, "row");
      calls.forEach(call -> method.addCode("row.$L;\n", call));
      methods.add(method.addStatement("return row").build());
      expression = CodeBlock.of("$N($L)", methods.get(methods.size() - 1), expression);
    }
    return expression;
  }
}
