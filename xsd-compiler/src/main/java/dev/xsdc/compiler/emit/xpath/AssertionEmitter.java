package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.model.XPathExpression;
import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.XPathCompiler;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Assertions;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Expression;
import dev.xsdc.runtime.spi.xpath.NodeTypeTest;
import dev.xsdc.runtime.spi.xpath.Triggers;
import dev.xsdc.runtime.spi.xpath.TypeTest;
import dev.xsdc.runtime.spi.xpath.ValueAssertion;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** Generates the classes of assertions, assertion facets and type tests. */
public final class AssertionEmitter {
  private final GeneratedClasses classes;
  private final XPathCompiler compiler;
  private final ToIntFunction<QName> symbols;
  private final IdentityHashMap<Object, CodeBlock> emitted = new IdentityHashMap<>();

  public AssertionEmitter(
      GeneratedClasses classes, XPathCompiler compiler, ToIntFunction<QName> symbols) {
    this.classes = classes;
    this.compiler = compiler;
    this.symbols = symbols;
  }

  /** The {@link Assertions} of a type that has some. */
  public CodeBlock assertions(ComplexTypeDefinition type) {
    return emitted.computeIfAbsent(
        type,
        key ->
            chain(
                compiler.nameOf(type),
                type.assertions(),
                assertion -> compiler.assertion(assertion, type)));
  }

  /** The {@link ValueAssertion} of a facet that is written on {@code type}. */
  public CodeBlock valueAssertion(Assertion facet, SimpleTypeDefinition type) {
    CodeBlock test =
        emitted.computeIfAbsent(
            facet,
            key ->
                chain(compiler.nameOf(type), List.of(facet), only -> compiler.facet(only, type)));
    return CodeBlock.of("new $T($L)", ValueAssertion.class, test);
  }

  /** The {@link TypeTest} of an alternative that has a test. */
  public CodeBlock typeTest(TypeAlternative alternative, ElementDeclaration element) {
    return emitted.computeIfAbsent(
        alternative, key -> newTypeTest(alternative, element.name().getLocalPart()));
  }

  private CodeBlock newTypeTest(TypeAlternative alternative, String hint) {
    XPathExpression source = Objects.requireNonNull(alternative.test());
    TypedExpression test = compiler.typeTest(source);
    if (!AttributeTests.suffice(test.root())) {
      Assertion assertion = new Assertion(source, "", alternative.location());
      return CodeBlock.of(
          "new $T($L)", NodeTypeTest.class, chain(hint, List.of(assertion), only -> test));
    }
    ClassName name = classes.reserve(hint, "TypeTest");
    TypeSpec.Builder type = GeneratedClasses.singletonBuilder(name, TypeTest.class);
    Members members = new Members(type);
    Code condition = new AttributeTests(new Constants(members, symbols)).of(test.root());
    MethodSpec method =
        overriding("test", TypeName.BOOLEAN)
            .addParameter(ElementView.class, "element")
            .addComment(
                "$L: $L", JavaText.origin(alternative.location()), JavaText.comment(source.text()))
            .addStatement("return $L", condition.block())
            .build();
    type.addMethod(method);
    classes.add(name, members.build());
    return CodeBlock.of("$T.INSTANCE", name);
  }

  private CodeBlock chain(
      String hint, List<Assertion> assertions, Function<Assertion, TypedExpression> typed) {
    List<TypedExpression> tests = assertions.stream().map(typed).toList();
    CodeBlock more = CodeBlock.of("null");
    int links = (tests.size() + Triggers.MOST_TESTS - 1) / Triggers.MOST_TESTS;
    for (int link = links - 1; link >= 0; link--) {
      ClassName name = classes.reserve(hint, "Assertions");
      AssertionClass type =
          new AssertionClass(GeneratedClasses.singletonBuilder(name, Assertions.class), symbols);
      int start = link * Triggers.MOST_TESTS;
      for (int i = start; i < Math.min(tests.size(), start + Triggers.MOST_TESTS); i++) {
        type.add(assertions.get(i), tests.get(i));
      }
      classes.add(name, type.build(link == 0 ? tests : List.of(), more));
      more = CodeBlock.of("$T.INSTANCE", name);
    }
    return more;
  }

  /** The {@link Expression} of a free-standing expression. */
  public static CodeBlock expression(
      TypedExpression expression, GeneratedClasses classes, ToIntFunction<QName> symbols) {
    ClassName name = classes.reserve("XPath", "Expression");
    TypeSpec.Builder type = GeneratedClasses.singletonBuilder(name, Expression.class);
    Members members = new Members(type);
    Code value = new Translator(expression, members, symbols).list(expression.root());
    type.addMethod(
        overriding("compute", Code.Form.LIST.javaType(StaticType.ANY))
            .addParameter(Item.class, "self")
            .addParameter(Context.class, "context")
            .addStatement("return $L", value.block())
            .build());
    classes.add(name, members.build());
    return CodeBlock.of("$T.INSTANCE", name);
  }

  private static MethodSpec.Builder overriding(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
