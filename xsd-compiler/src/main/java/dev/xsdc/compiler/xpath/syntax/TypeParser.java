package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.EnumSet;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Parses node tests and sequence types (XPath 2.0, A.1, productions 35 to 37 and 49 to 70). Only
 * built-in types and declarations are in scope (XSD 1.1 Part 1, xpath-valid 2.2.5).
 */
final class TypeParser {
  private static final Set<String> KIND_TESTS =
      Set.of(
          "attribute",
          "comment",
          "document-node",
          "element",
          "node",
          "processing-instruction",
          "schema-attribute",
          "schema-element",
          "text");
  private static final Set<String> XSI_ATTRIBUTES =
      Set.of("type", "nil", "schemaLocation", "noNamespaceSchemaLocation");

  private final Tokens tokens;
  private final StaticContext context;

  TypeParser(Tokens tokens, StaticContext context) {
    this.tokens = tokens;
    this.context = context;
  }

  /** The built-in type of a name, if there is one. */
  static @Nullable Builtin builtin(QName name) {
    return name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
        ? Builtin.named(name.getLocalPart())
        : null;
  }

  static boolean isAbstract(Builtin type) {
    return type == Builtin.ANY_ATOMIC_TYPE || type == Builtin.NOTATION;
  }

  Builtin castTarget() {
    Token name = tokens.peek();
    Builtin type = atomicType();
    if (isAbstract(type)) {
      throw new StaticError("XPST0080", name.start(), "nothing can be cast to " + name.text());
    }
    return type;
  }

  private Builtin atomicType() {
    Token name = tokens.name("the name of a type");
    if (tokens.at("(")) {
      throw tokens.expected("an operator");
    }
    Builtin type = builtin(context.resolve(name, context.defaultNamespace()));
    if (type == null || !type.derivesFrom(Builtin.ANY_ATOMIC_TYPE)) {
      throw new StaticError(
          "XPST0051",
          name.start(),
          name.text() + " is not a built-in atomic type, and XSD lets XPath name no others");
    }
    return type;
  }

  SequenceType sequenceType() {
    if (tokens.accept("empty-sequence", "(", ")")) {
      return new SequenceType(null, null, 0, 0);
    }
    NodeTest node = atKindTest() ? kindTest() : null;
    Builtin atomic = node != null || tokens.accept("item", "(", ")") ? null : atomicType();
    if (tokens.accept("?")) {
      return new SequenceType(atomic, node, 0, 1);
    }
    return tokens.at("*") || tokens.at("+")
        ? new SequenceType(atomic, node, tokens.take().is("+") ? 1 : 0, Integer.MAX_VALUE)
        : new SequenceType(atomic, node, 1, 1);
  }

  NodeTest nameTest(NodeKind kind) {
    if (tokens.peek().kind() != Token.Kind.WILDCARD) {
      return nameOrStar(kind);
    }
    Token wildcard = tokens.take();
    return wildcard.text().startsWith("*")
        ? NodeTest.named(kind, null, wildcard.text().substring(2))
        : NodeTest.named(kind, context.namespace(wildcard), null);
  }

  private NodeTest nameOrStar(NodeKind kind) {
    if (tokens.accept("*")) {
      return NodeTest.of(kind);
    }
    String unprefixed = kind == NodeKind.ELEMENT ? context.defaultNamespace() : "";
    QName name = context.resolve(tokens.name("a name or *"), unprefixed);
    return NodeTest.named(kind, name.getNamespaceURI(), name.getLocalPart());
  }

  boolean atKindTest() {
    return tokens.peek().kind() == Token.Kind.NAME
        && KIND_TESTS.contains(tokens.peek().text())
        && tokens.peek(1).is("(");
  }

  NodeTest kindTest() {
    String keyword = tokens.take().text();
    tokens.expect("(");
    NodeTest test =
        switch (keyword) {
          case "node" -> NodeTest.ANY;
          case "text" -> NodeTest.of(NodeKind.TEXT);
          case "comment" -> NodeTest.of(NodeKind.COMMENT);
          case "processing-instruction" -> processingInstruction();
          case "document-node" -> document();
          case "element" -> typed(NodeKind.ELEMENT);
          case "attribute" -> typed(NodeKind.ATTRIBUTE);
          default -> declared(keyword);
        };
    tokens.expect(")");
    return test;
  }

  private NodeTest processingInstruction() {
    if (tokens.at(")")) {
      return NodeTest.of(NodeKind.PROCESSING_INSTRUCTION);
    }
    boolean quoted = tokens.peek().kind() == Token.Kind.STRING;
    Token token = quoted ? tokens.take() : tokens.name("the target of a processing instruction");
    String target = Whitespace.collapse(token.text());
    if (!XmlNames.isNCName(target)) {
      throw new StaticError(
          quoted ? "XPTY0004" : StaticError.SYNTAX,
          token.start(),
          Suggestions.quote(target) + " cannot be the target of a processing instruction");
    }
    return NodeTest.named(NodeKind.PROCESSING_INSTRUCTION, null, target);
  }

  private NodeTest document() {
    boolean hasContent = tokens.at("element", "(") || tokens.at("schema-element", "(");
    return new NodeTest(
        EnumSet.of(NodeKind.DOCUMENT), null, null, null, hasContent ? kindTest() : null);
  }

  private NodeTest typed(NodeKind kind) {
    NodeTest test = tokens.at(")") ? NodeTest.of(kind) : nameOrStar(kind);
    if (!tokens.accept(",")) {
      return test;
    }
    Token token = tokens.name("the name of a type");
    QName name = context.resolve(token, context.defaultNamespace());
    Builtin simple = builtin(name);
    boolean untyped = name.equals(new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "untyped"));
    if (simple == null
        && !untyped
        && !name.equals(new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "anyType"))) {
      throw new StaticError(
          "XPST0008",
          token.start(),
          token.text() + " is not a built-in type, and XSD lets XPath name no others");
    }
    boolean nillable = kind == NodeKind.ELEMENT && tokens.accept("?");
    NodeTest.Annotation annotation = new NodeTest.Annotation(simple, untyped, nillable);
    return new NodeTest(test.kinds(), test.namespace(), test.localName(), annotation, null);
  }

  private NodeTest declared(String keyword) {
    Token token = tokens.name("the name of a declaration");
    if (!tokens.at(")")) {
      throw tokens.expected("\")\"");
    }
    QName name = context.resolve(token, "");
    if (keyword.equals("schema-attribute")
        && name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
        && XSI_ATTRIBUTES.contains(name.getLocalPart())) {
      return NodeTest.named(NodeKind.ATTRIBUTE, name.getNamespaceURI(), name.getLocalPart());
    }
    throw new StaticError(
        "XPST0008",
        token.start(),
        "XSD does not put the declaration of " + token.text() + " in scope for XPath");
  }
}
