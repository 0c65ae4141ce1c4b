package dev.xsdc.conformance.xpath;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.xpath.AssertionEmitter;
import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.XPathCompiler;
import dev.xsdc.compiler.xpath.syntax.StaticError;
import dev.xsdc.conformance.run.JavacBatch;
import dev.xsdc.conformance.run.NoVerdictException;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Expression;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Turns many expressions into Java, for one run of javac. Equal expressions share their class. */
final class ExpressionBatch {
  /** If javac refuses an expression, the others of its unit go without a verdict too. */
  private static final int EXPRESSIONS_PER_UNIT = 25;

  /** An expression that can be evaluated once the batch is finished. */
  interface Compiled {
    Evaluation evaluate(@Nullable Item contextItem, Context context);
  }

  private record Source(
      String text,
      Map<String, String> namespaces,
      List<QName> variables,
      @Nullable String baseUri) {}

  private final NameSymbols symbols;
  private final JavacBatch javac = new JavacBatch();
  private final Map<Source, Compiled> added = new HashMap<>();
  private final List<Unit> units = new ArrayList<>();

  ExpressionBatch(NameSymbols symbols) {
    this.symbols = symbols;
  }

  Compiled add(String text, Environment environment, List<String> variables) {
    List<QName> names = variables.stream().map(QName::new).toList();
    return added.computeIfAbsent(
        new Source(text, environment.namespaces(), names, environment.baseUri()), this::compile);
  }

  /** Hands all generated code to javac, which runs when the first expression is evaluated. */
  void finish() {
    units.forEach(Unit::finish);
  }

  private Compiled compile(Source source) {
    if (units.isEmpty() || units.get(units.size() - 1).isFull()) {
      units.add(new Unit(ClassName.get("generated", "Expressions" + units.size())));
    }
    Unit unit = units.get(units.size() - 1);
    try {
      int index =
          unit.add(
              XPathCompiler.freeStanding(
                  source.text(), source.namespaces(), source.variables(), source.baseUri()));
      return (item, context) -> evaluate(unit.load(index), item, context);
    } catch (StaticError error) {
      return (item, context) -> Evaluation.error(error.code(), error.getMessage());
    } catch (RuntimeException crash) {
      return (item, context) -> {
        throw crash;
      };
    }
  }

  private static Evaluation evaluate(Expression expression, @Nullable Item item, Context context) {
    try {
      return Evaluation.of(new ArrayList<Item>(expression.evaluate(item, context)));
    } catch (XPathException error) {
      return Evaluation.error(error.code(), error.getMessage());
    } catch (LimitExceededException refusal) {
      return Evaluation.error(Evaluation.LIMIT, refusal.getMessage());
    }
  }

  /** Some expressions, and a class that gives them out by number. */
  private final class Unit {
    private final ClassName entry;
    private final GeneratedClasses classes;
    private final List<CodeBlock> references = new ArrayList<>();
    private JavacBatch.@Nullable Unit compiled;

    Unit(ClassName entry) {
      this.entry = entry;
      this.classes = new GeneratedClasses(entry);
    }

    boolean isFull() {
      return references.size() == EXPRESSIONS_PER_UNIT;
    }

    int add(TypedExpression expression) {
      references.add(AssertionEmitter.expression(expression, classes, symbols));
      return references.size() - 1;
    }

    void finish() {
      MethodSpec.Builder at =
          MethodSpec.methodBuilder("at")
              .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
              .returns(Expression.class)
              .addParameter(int.class, "index");
      for (int i = 0; i < references.size(); i++) {
        at.addStatement("if (index == $L) return $L", i, references.get(i));
      }
      at.addStatement("throw new $T(index)", IndexOutOfBoundsException.class);
      List<JavaFile> files = new ArrayList<>(classes.files());
      files.add(
          classes.file(
              TypeSpec.classBuilder(entry)
                  .addModifiers(Modifier.PUBLIC)
                  .addMethod(at.build())
                  .build()));
      compiled =
          javac.add(
              files.stream()
                  .collect(
                      Collectors.toMap(
                          file -> "generated/" + file.typeSpec().name() + ".java",
                          JavaFile::toString)));
    }

    Expression load(int index) {
      try {
        Class<?> type = Objects.requireNonNull(compiled).load(entry.reflectionName());
        return (Expression) type.getMethod("at", int.class).invoke(null, index);
      } catch (NoVerdictException | ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
