package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.runtime.spi.xpath.op.Arithmetic;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Parses the operators of XPath 2.0 (A.1, productions 1 to 24) by recursive descent. */
public final class Parser {
  /** A chain of this many operators costs as much stack as one level of nesting. */
  private static final int OPERATORS_PER_LEVEL = 10;

  private static final Map<String, Comparison> GENERAL =
      comparisons("=", "!=", "<", "<=", ">", ">=");
  private static final Map<String, Comparison> VALUE =
      comparisons("eq", "ne", "lt", "le", "gt", "ge");
  private static final Map<String, Comparison> NODE =
      Map.of("is", Comparison.EQ, "<<", Comparison.LT, ">>", Comparison.GT);
  private static final Map<String, Arithmetic> ADDITIVE =
      Map.of("+", Arithmetic.ADD, "-", Arithmetic.SUBTRACT);
  private static final Map<String, Arithmetic> MULTIPLICATIVE =
      Map.of(
          "*", Arithmetic.MULTIPLY,
          "div", Arithmetic.DIVIDE,
          "idiv", Arithmetic.INTEGER_DIVIDE,
          "mod", Arithmetic.MODULO);

  private final Tokens tokens;
  private final StaticContext context;
  private final TypeParser types;
  private final PathParser paths;
  private final Deque<Variable> variables;
  private final IdentityHashMap<Expr, Parsed.Span> spans = new IdentityHashMap<>();
  private final int nestingLimit;
  private long depth;

  private Parser(String text, StaticContext context, int nestingLimit) {
    this.tokens = new Tokens(text);
    this.context = context;
    this.types = new TypeParser(tokens, context);
    this.paths = new PathParser(this, tokens, context, types);
    this.variables = new ArrayDeque<>(context.variables());
    this.nestingLimit = nestingLimit;
  }

  /**
   * Parses a whole expression.
   *
   * @throws StaticError at the first fault
   */
  public static Parsed parse(String text, StaticContext context, int nestingLimit) {
    Parser parser = new Parser(text, context, nestingLimit);
    Expr root = parser.expression();
    if (parser.tokens.peek().kind() != Token.Kind.END) {
      throw parser.tokens.expected("an operator or the end of the expression");
    }
    return new Parsed(text, root, parser.spans);
  }

  private static Map<String, Comparison> comparisons(String... spellings) {
    Map<String, Comparison> bySpelling = new HashMap<>();
    for (Comparison comparison : Comparison.values()) {
      bySpelling.put(spellings[bySpelling.size()], comparison);
    }
    return bySpelling;
  }

  /** Counts one more level of nesting, until the enclosing single expression ends. */
  void nest() {
    deepen(OPERATORS_PER_LEVEL);
  }

  private void deepen(int amount) {
    depth += amount;
    if (depth > (long) nestingLimit * OPERATORS_PER_LEVEL) {
      throw new StaticError(
          SchemaLimit.CODE,
          tokens.peek().start(),
          SchemaLimit.XPATH_NESTING.refusal("the nesting of this expression", nestingLimit));
    }
  }

  /** Parses one part, whose nesting does not add to that of the parts beside it. */
  private Expr part(Supplier<Expr> production) {
    long outerDepth = depth;
    Expr expr = production.get();
    depth = outerDepth;
    return expr;
  }

  Expr expression() {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(single());
    } while (tokens.accept(","));
    operands.removeIf(Expr::isEmptySequence);
    return Groups.sequence(operands);
  }

  Expr single() {
    return part(this::nestedSingle);
  }

  private Expr nestedSingle() {
    nest();
    if (tokens.at("for", "$") || tokens.at("some", "$") || tokens.at("every", "$")) {
      return clause(tokens.take().text());
    }
    if (tokens.accept("if", "(")) {
      Expr condition = expression();
      tokens.expect(")");
      tokens.expect("then");
      Expr then = single();
      tokens.expect("else");
      return new Expr.If(condition, then, single());
    }
    return logical("or", () -> logical("and", this::comparison));
  }

  private Expr clause(String keyword) {
    tokens.expect("$");
    QName name = context.resolve(tokens.name("the name of a variable"), "");
    tokens.expect("in");
    Expr source = single();
    Variable variable = new Variable(name, Variable.Source.CLAUSE, 0);
    variables.push(variable);
    Expr body;
    if (tokens.accept(",")) {
      nest();
      body = clause(keyword);
    } else {
      tokens.expect(keyword.equals("for") ? "return" : "satisfies");
      body = single();
    }
    variables.pop();
    return keyword.equals("for")
        ? new Expr.For(variable, source, body)
        : new Expr.Quantified(keyword.equals("every"), variable, source, body);
  }

  /** The variable that a name after a dollar sign refers to. */
  Variable variable(Token token) {
    QName name = context.resolve(token, "");
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    throw new StaticError("XPST0008", token.start(), "there is no variable $" + token.text());
  }

  private Expr logical(String keyword, Supplier<Expr> operand) {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(part(operand));
    } while (tokens.accept(keyword));
    return Groups.of(operands, group -> new Expr.Logical(keyword.equals("and"), group));
  }

  private <T> @Nullable T operator(Map<String, T> operators) {
    T operator = operators.get(tokens.peek().text());
    return operator != null && tokens.accept(tokens.peek().text()) ? operator : null;
  }

  private Expr comparison() {
    Expr left = range();
    Comparison operator = operator(GENERAL);
    if (operator != null) {
      return new Expr.Compare(true, operator, left, range());
    }
    operator = operator(VALUE);
    if (operator != null) {
      return new Expr.Compare(false, operator, left, range());
    }
    operator = operator(NODE);
    return operator == null ? left : new Expr.CompareNodes(operator, left, range());
  }

  private Expr range() {
    Expr from = additive();
    return tokens.accept("to") ? new Expr.Range(from, additive()) : from;
  }

  private Expr additive() {
    return arithmetic(ADDITIVE, () -> arithmetic(MULTIPLICATIVE, this::union));
  }

  private Expr arithmetic(Map<String, Arithmetic> operators, Supplier<Expr> operand) {
    Expr left = part(operand);
    for (Arithmetic operator; (operator = operator(operators)) != null; ) {
      deepen(1);
      left = new Expr.Calculate(operator, left, part(operand));
    }
    return left;
  }

  private Expr union() {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(part(this::intersection));
    } while (tokens.accept("|") || tokens.accept("union"));
    return operands.size() == 1
        ? operands.get(0)
        : new Expr.Sorted(Groups.of(operands, Expr.Union::new));
  }

  private Expr intersection() {
    Expr left = typed();
    while (tokens.at("intersect") || tokens.at("except")) {
      deepen(1);
      left = new Expr.Intersect(tokens.take().is("intersect"), left, part(this::typed));
    }
    return left;
  }

  private Expr typed() {
    Expr expr = signed();
    if (tokens.accept("cast", "as")) {
      expr = CastSyntax.cast(expr, types.castTarget(), tokens.accept("?"), context);
    }
    if (tokens.accept("castable", "as")) {
      expr = CastSyntax.castable(expr, types.castTarget(), tokens.accept("?"), context);
    }
    if (tokens.accept("treat", "as")) {
      expr = new Expr.Treat(expr, types.sequenceType());
    }
    return tokens.accept("instance", "of") ? new Expr.InstanceOf(expr, types.sequenceType()) : expr;
  }

  private Expr signed() {
    boolean hasSign = false;
    boolean negative = false;
    while (tokens.at("-") || tokens.at("+")) {
      hasSign = true;
      negative ^= tokens.take().is("-");
    }
    int start = tokens.peek().start();
    Expr operand = paths.path();
    spans.putIfAbsent(operand, new Parsed.Span(start, tokens.end()));
    if (negative
        && operand instanceof Expr.Literal literal
        && literal.value().value() instanceof Number) {
      return new Expr.Literal(Objects.requireNonNull(Arithmetic.negate(literal.value())));
    }
    return hasSign ? new Expr.Signed(negative, operand) : operand;
  }
}
