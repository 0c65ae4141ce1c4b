package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.compiler.xpath.library.FunctionLibrary;
import dev.xsdc.compiler.xpath.library.Signature;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Collations;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;

/** Resolves function calls. Those that are operations of the language become nodes of their own. */
final class FunctionCalls {
  private static final String FUNCTIONS = "http://www.w3.org/2005/xpath-functions";

  private static final Map<String, UnaryOperator<Expr>> UNARY =
      new TreeMap<>(
          Map.of(
              "not", operand -> new Expr.Truth(false, operand),
              "boolean", operand -> new Expr.Truth(true, operand),
              "exists", operand -> new Expr.Exists(true, operand),
              "empty", operand -> new Expr.Exists(false, operand),
              "count", Expr.Count::new,
              "data", Expr.Data::new));

  private static final Map<String, Function<StaticContext, Expr>> NULLARY =
      new TreeMap<>(
          Map.of(
              "true", context -> new Expr.Literal(Atoms.TRUE),
              "false", context -> new Expr.Literal(Atoms.FALSE),
              "position", context -> new Expr.Position(),
              "last", context -> new Expr.Last(),
              "default-collation", context -> new Expr.Literal(Atoms.string(Collations.CODEPOINT)),
              "static-base-uri", FunctionCalls::staticBaseUri));

  private final StaticContext context;

  FunctionCalls(StaticContext context) {
    this.context = context;
  }

  private static Expr staticBaseUri(StaticContext context) {
    return context.baseUri() == null
        ? new Expr.Sequence(List.of())
        : new Expr.Literal(Atoms.anyUri(context.baseUri()));
  }

  Expr resolve(Token token, List<Expr> arguments) {
    QName name = context.resolve(token, FUNCTIONS);
    Builtin type = TypeParser.builtin(name);
    if (type != null && type.derivesFrom(Builtin.ANY_ATOMIC_TYPE) && !TypeParser.isAbstract(type)) {
      if (arguments.size() != 1) {
        throw wrongArity(token, List.of(1), arguments);
      }
      return CastSyntax.cast(arguments.get(0), type, true, context);
    }
    if (!name.getNamespaceURI().equals(FUNCTIONS)) {
      throw unknown(token, "");
    }
    String localName = name.getLocalPart();
    UnaryOperator<Expr> unary = UNARY.get(localName);
    Function<StaticContext, Expr> nullary = NULLARY.get(localName);
    if (unary != null && arguments.size() == 1) {
      return unary.apply(arguments.get(0));
    }
    if (nullary != null && arguments.isEmpty()) {
      return nullary.apply(context);
    }
    if (unary != null || nullary != null) {
      throw wrongArity(token, List.of(unary != null ? 1 : 0), arguments);
    }
    if (FunctionLibrary.find(localName, arguments.size()) == null) {
      throw notInLibrary(token, localName, arguments);
    }
    return localName.equals("concat")
        ? Groups.of(arguments, parts -> call(localName, parts))
        : call(localName, arguments);
  }

  private static Expr call(String name, List<Expr> arguments) {
    Signature function = Objects.requireNonNull(FunctionLibrary.find(name, arguments.size()));
    List<Expr> all = new ArrayList<>(arguments);
    if (all.size() < function.parameters().size()) {
      boolean asString = function.traits().contains(Signature.Trait.STRING_OF_DOT);
      all.add(asString ? call("string", List.of()) : new Expr.ContextItem());
    }
    return new Expr.Call(function, all);
  }

  private static StaticError notInLibrary(Token token, String name, List<Expr> arguments) {
    List<Integer> arities =
        IntStream.range(0, 5).filter(n -> FunctionLibrary.find(name, n) != null).boxed().toList();
    if (!arities.isEmpty()) {
      return wrongArity(token, arities, arguments);
    }
    Set<String> names = new TreeSet<>(FunctionLibrary.names());
    names.addAll(UNARY.keySet());
    names.addAll(NULLARY.keySet());
    String nearest = Builtin.named(name) != null ? "xs:" + name : Suggestions.nearest(name, names);
    return unknown(token, nearest == null ? "" : ". Did you mean " + nearest + "()?");
  }

  private static StaticError unknown(Token token, String hint) {
    return new StaticError(
        "XPST0017", token.start(), "XPath 2.0 has no function " + token.text() + "()" + hint);
  }

  private static StaticError wrongArity(Token token, List<Integer> arities, List<Expr> arguments) {
    String expected =
        token.text().endsWith("concat")
            ? "2 or more"
            : arities.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    String noun = expected.equals("1") ? " argument" : " arguments";
    return new StaticError(
        "XPST0017",
        token.start(),
        token.text() + "() takes " + expected + noun + ", but has " + arguments.size());
  }
}
