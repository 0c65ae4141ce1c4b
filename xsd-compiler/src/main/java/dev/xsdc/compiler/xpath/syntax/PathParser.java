package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses paths, steps and primary expressions (XPath 2.0, A.1, productions 25 to 48). */
final class PathParser {
  private static final Set<String> RESERVED_FUNCTION_NAMES =
      Set.of("empty-sequence", "if", "item", "typeswitch");

  private final Parser parser;
  private final Tokens tokens;
  private final StaticContext context;
  private final TypeParser types;

  PathParser(Parser parser, Tokens tokens, StaticContext context, TypeParser types) {
    this.parser = parser;
    this.tokens = tokens;
    this.context = context;
    this.types = types;
  }

  Expr path() {
    if (tokens.at("/") && !startsStep(tokens.peek(1))) {
      tokens.take();
      return new Expr.Root();
    }
    Expr path = tokens.at("/") || tokens.at("//") ? new Expr.Root() : step();
    while (tokens.at("/") || tokens.at("//")) {
      parser.nest();
      path = tokens.take().is("/") ? join(path, step()) : joinBelow(path, step());
    }
    return path;
  }

  /** The constraint leading-lone-slash. */
  private static boolean startsStep(Token token) {
    return token.kind() == Token.Kind.SYMBOL
        ? Set.of("*", "@", ".", "..", "(", "$").contains(token.text())
        : token.kind() != Token.Kind.END;
  }

  private static Expr join(Expr left, Expr right) {
    // a/b[@id = $x] is (a/b)[@id = $x], in which a loop over $x can index all of a/b once.
    if (right instanceof Expr.Filter filter
        && right.stepsDown()
        && ignoresPosition(filter.right())
        && filter.right().contains(Expr.Reference.class)) {
      return new Expr.Filter(join(left, filter.left()), filter.right());
    }
    return new Expr.Sorted(new Expr.Path(left, right));
  }

  private static Expr joinBelow(Expr left, Expr right) {
    Expr descendants = asDescendants(right);
    if (descendants != null) {
      return join(left, descendants);
    }
    NodeTest test = right.stepsDown() ? NodeTest.CONTAINER : NodeTest.ANY;
    return join(join(left, new Expr.Step(Axis.DESCENDANT_OR_SELF, test)), right);
  }

  /** {@code //a[p]} is {@code /descendant::a[p]}, unless {@code p} counts positions. */
  private static @Nullable Expr asDescendants(Expr expr) {
    if (expr instanceof Expr.Filter filter && ignoresPosition(filter.right())) {
      Expr base = asDescendants(filter.left());
      return base == null ? null : new Expr.Filter(base, filter.right());
    }
    return expr instanceof Expr.Step step && step.axis() == Axis.CHILD
        ? new Expr.Step(Axis.DESCENDANT, step.test())
        : null;
  }

  private static boolean ignoresPosition(Expr predicate) {
    boolean neverNumeric =
        predicate instanceof Expr.Compare
            || predicate instanceof Expr.Logical
            || predicate instanceof Expr.Truth
            || predicate instanceof Expr.Exists
            || predicate instanceof Expr.Quantified
            || predicate instanceof Expr.Step;
    return neverNumeric
        && !predicate.reads(Expr.Position.class)
        && !predicate.reads(Expr.Last.class);
  }

  private Expr step() {
    Expr base = axisStep();
    boolean reverse = base instanceof Expr.Step step && step.axis().isReverse();
    Expr expr = base != null ? base : primary();
    while (tokens.accept("[")) {
      parser.nest();
      expr = new Expr.Filter(expr, parser.expression());
      tokens.expect("]");
    }
    return reverse ? new Expr.Sorted(expr) : expr;
  }

  private @Nullable Expr axisStep() {
    Token token = tokens.peek();
    if (tokens.accept("..")) {
      return new Expr.Step(Axis.PARENT, NodeTest.ANY);
    }
    if (tokens.accept("@")) {
      return along(Axis.ATTRIBUTE);
    }
    if (token.kind() == Token.Kind.NAME && tokens.peek(1).is("::")) {
      return along(axis());
    }
    if (types.atKindTest()) {
      return along(
          token.is("attribute") || token.is("schema-attribute") ? Axis.ATTRIBUTE : Axis.CHILD);
    }
    boolean isName = token.kind() == Token.Kind.NAME && !tokens.peek(1).is("(");
    return isName || token.kind() == Token.Kind.WILDCARD || token.is("*")
        ? along(Axis.CHILD)
        : null;
  }

  private Axis axis() {
    for (Axis axis : Axis.values()) {
      if (tokens.accept(axis.name().toLowerCase(Locale.ROOT).replace('_', '-'), "::")) {
        return axis;
      }
    }
    throw tokens.expected("the name of an axis");
  }

  private Expr along(Axis axis) {
    NodeKind principal =
        switch (axis) {
          case ATTRIBUTE -> NodeKind.ATTRIBUTE;
          case NAMESPACE -> NodeKind.NAMESPACE;
          default -> NodeKind.ELEMENT;
        };
    return new Expr.Step(axis, types.atKindTest() ? types.kindTest() : types.nameTest(principal));
  }

  private Expr primary() {
    if (tokens.accept(".")) {
      return new Expr.ContextItem();
    }
    if (tokens.accept("$")) {
      return new Expr.Reference(parser.variable(tokens.name("the name of a variable")));
    }
    if (tokens.accept("(")) {
      Expr inner = tokens.at(")") ? new Expr.Sequence(List.of()) : parser.expression();
      tokens.expect(")");

      return inner;
    }
    return switch (tokens.peek().kind()) {
      case STRING -> new Expr.Literal(Atoms.string(tokens.take().text()));
      case INTEGER -> new Expr.Literal(Atoms.integer(new BigDecimal(tokens.take().text())));
      case DECIMAL -> new Expr.Literal(Atoms.decimal(new BigDecimal(tokens.take().text())));
      case DOUBLE -> new Expr.Literal(Atoms.ofDouble(Double.parseDouble(tokens.take().text())));
      case NAME -> call();
      default -> throw tokens.expected("an expression");
    };
  }

  private Expr call() {
    if (RESERVED_FUNCTION_NAMES.contains(tokens.peek().text())) {
      throw tokens.expected("an expression");
    }
    Token name = tokens.take();
    tokens.expect("(");
    List<Expr> arguments = new ArrayList<>();
    if (!tokens.at(")")) {
      do {
        arguments.add(parser.single());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    return new FunctionCalls(context).resolve(name, arguments);
  }
}
