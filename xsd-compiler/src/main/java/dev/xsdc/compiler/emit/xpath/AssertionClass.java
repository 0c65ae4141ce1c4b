package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.loop.Screens;
import dev.xsdc.compiler.xpath.reach.ReachAnalysis;
import dev.xsdc.compiler.xpath.reach.ReachPlan;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.trigger.TriggerPlan;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.spi.xpath.Clause;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** Writes one subclass of {@link Assertions}. */
final class AssertionClass {
  private static final int MOST_SCREENS = 200;
  private static final int LONGEST_TEST_SHOWN = 240;
  private static final int LONGEST_INLINE = 120;

  private final TypeSpec.Builder type;
  private final Members members;
  private final ToIntFunction<QName> symbols;
  private final List<TypedExpression> typedTests = new ArrayList<>();
  private final List<CodeBlock> tests = new ArrayList<>();
  private final List<CodeBlock> clauses = new ArrayList<>();
  private final Map<String, CodeBlock> operands = new LinkedHashMap<>();

  AssertionClass(TypeSpec.Builder type, ToIntFunction<QName> symbols) {
    this.type = type;
    this.members = new Members(type);
    this.symbols = symbols;
  }

  void add(Assertion assertion, TypedExpression test) {
    Translator translator = new Translator(test, members, symbols);
    String name = "assertion" + tests.size();
    String text = Whitespace.collapse(assertion.test().text());
    type.addMethod(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(boolean.class)
            .addParameter(Node.class, "self")
            .addParameter(Context.class, "context")
            .addComment("$L: $L", JavaText.origin(assertion.location()), JavaText.comment(text))
            .addStatement("return $L", translator.condition(test.root()).block())
            .build());
    typedTests.add(test);
    tests.add(CodeBlock.of("$L(self, context)", name));

    String message = assertion.message();
    CodeBlock.Builder clause =
        CodeBlock.builder()
            .add(
                "$T.$L($L, $L,$W$L",
                Clause.class,
                message == null ? "test" : "message",
                JavaText.string(assertion.location().fileName()),
                assertion.location().line(),
                JavaText.string(message == null ? cut(text) : Whitespace.collapse(message)));
    if (message == null) {
      ShownOperands.of(test.parsed())
          .forEach(
              (label, expr) -> clause.add(", $L", operandName(operand(label, expr, translator))));
    }
    clauses.add(clause.add(")").build());
  }

  private static String cut(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEST_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEST_SHOWN)) + "...";
  }

  private String operandName(int index) {
    return members.constant("OPERAND", TypeName.INT, CodeBlock.of("$L", index));
  }

  private int operand(String label, Expr expr, Translator translator) {
    Code value =
        expr instanceof Expr.Quantified every
            ? translator.loops.counterexample(every)
            : translator.value(expr);
    if (value.block().toString().length() > LONGEST_INLINE && !(expr instanceof Expr.Quantified)) {
      value =
          translator.methods.call("operand", translator.type(expr), () -> translator.value(expr));
    }
    CodeBlock shown =
        CodeBlock.of(
            "$T.$L($L,$W$L)",
            Clause.class,
            expr instanceof Expr.Quantified ? "showExample" : "show",
            JavaText.string(label),
            value.asList().block());
    String key = shown.toString();
    operands.putIfAbsent(key, shown);
    return List.copyOf(operands.keySet()).indexOf(key);
  }

  /** Plans what is kept for some tests, and writes the screens that the plan uses. */
  private ReachPlan planReach(List<TypedExpression> reaching) {
    List<Expr.Binary> loops = new ArrayList<>();
    List<TypedExpression> owners = new ArrayList<>();
    for (TypedExpression test : reaching) {
      for (Expr.Binary loop : Screens.in(test.root(), test.typing())) {
        if (loops.size() < MOST_SCREENS) {
          loops.add(loop);
          owners.add(test);
        }
      }
    }
    ReachPlan plan = ReachAnalysis.of(reaching.stream().map(TypedExpression::root).toList(), loops);
    List<CodeBlock> screens =
        plan.screens().stream()
            .map(i -> new Translator(owners.get(i), members, symbols).screen(loops.get(i)).block())
            .toList();
    if (!screens.isEmpty()) {
      type.addMethod(withFocus(choice("matters", TypeName.BOOLEAN, screens, String::valueOf)));
    }
    return plan;
  }

  /**
   * Finishes the class.
   *
   * @param reaching the tests of the whole chain if this is its first link, and otherwise none
   * @param more the next link, or {@code null} as code
   */
  TypeSpec build(List<TypedExpression> reaching, CodeBlock more) {
    String reach = planReach(reaching).encode(symbols);
    TriggerPlan triggers = new TriggerPlan(typedTests);
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addComment("Packed: what the tests can see, and what it takes for each to fail.")
            .addStatement(
                "super(/* reach= */ $L,$W/* triggers= */ $L,$W/* count= */ $L,$W/* more= */ $L)",
                JavaText.string(reach),
                JavaText.string(triggers.isWorthwhile() ? triggers.encode(symbols) : ""),
                tests.size(),
                more)
            .build());
    type.addMethod(withFocus(choice("holds", TypeName.BOOLEAN, tests, String::valueOf)));
    type.addMethod(choice("clause", TypeName.get(Clause.class), clauses, String::valueOf).build());
    if (!operands.isEmpty()) {
      type.addMethod(
          withFocus(
              choice(
                  "operand",
                  TypeName.get(String.class),
                  List.copyOf(operands.values()),
                  this::operandName)));
    }
    return members.build();
  }

  private static MethodSpec withFocus(MethodSpec.Builder method) {
    return method.addParameter(Node.class, "self").addParameter(Context.class, "context").build();
  }

  private static MethodSpec.Builder choice(
      String name, TypeName result, List<CodeBlock> cases, IntFunction<String> label) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(result)
            .addParameter(int.class, "index");
    if (cases.size() == 1) {
      return method.addStatement("return $L", cases.get(0));
    }
    method.addCode("return switch (index) {\n$>");
    for (int i = 0; i < cases.size(); i++) {
      method.addStatement(
          "$L -> $L", i < cases.size() - 1 ? "case " + label.apply(i) : "default", cases.get(i));
    }
    return method.addCode("$<};\n");
  }
}
