package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.wording.Suggestions;
import javax.xml.namespace.QName;

/** Builds casts. One from a string literal to a QName needs the static context (F&O 5.3). */
final class CastSyntax {
  private CastSyntax() {}

  static Expr cast(Expr operand, Builtin type, boolean optional, StaticContext context) {
    return type == Builtin.QNAME
            && operand instanceof Expr.Literal literal
            && literal.value().value() instanceof String text
        ? qualifiedName(Whitespace.collapse(text), context)
        : new Expr.Cast(operand, type, optional);
  }

  static Expr castable(Expr operand, Builtin type, boolean optional, StaticContext context) {
    Expr cast = cast(operand, type, optional, context);
    return cast instanceof Expr.Cast
        ? new Expr.Castable(operand, type, optional)
        : new Expr.Literal(Atoms.bool(cast instanceof Expr.Literal));
  }

  private static Expr qualifiedName(String text, StaticContext context) {
    int colon = text.indexOf(':');
    String prefix = colon < 0 ? "" : text.substring(0, colon);
    String localName = text.substring(colon + 1);
    if (!XmlNames.isNCName(localName) || (colon >= 0 && !XmlNames.isNCName(prefix))) {
      return new Expr.Failure("FORG0001", Suggestions.quote(text) + " is not a QName");
    }
    String namespace = colon < 0 ? context.defaultNamespace() : context.namespace(prefix);
    return namespace == null
        ? new Expr.Failure("FONS0004", "the prefix " + Suggestions.quote(prefix) + " is not bound")
        : new Expr.Literal(new AtomicValue(Builtin.QNAME, new QName(namespace, localName, prefix)));
  }
}
