package dev.xsdc.compiler.emit.datatype;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.datatype.EnumeratedValues;
import dev.xsdc.compiler.datatype.Facets;
import dev.xsdc.compiler.datatype.TypePlan;
import dev.xsdc.compiler.emit.ArrayMethods;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.emit.pattern.PatternEmitter;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.plan.ComponentNames;
import dev.xsdc.compiler.regex.PatternPlan;
import dev.xsdc.runtime.spi.datatype.BareNotation;
import dev.xsdc.runtime.spi.datatype.BuiltinType;
import dev.xsdc.runtime.spi.datatype.CodeList;
import dev.xsdc.runtime.spi.datatype.FacetRule;
import dev.xsdc.runtime.spi.datatype.ListType;
import dev.xsdc.runtime.spi.datatype.Restriction;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.UnionType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Gives each plan of a simple type its class, when the first reference to it is asked for. */
public final class SimpleTypeEmitter {
  /** More members than this are left to the loop in the runtime, which keeps methods small. */
  private static final int MOST_MEMBERS = 32;

  private static final CodeBlock BARE_NOTATION = CodeBlock.of("$T.INSTANCE", BareNotation.class);

  private final Datatypes datatypes;
  private final GeneratedClasses classes;
  private final ComponentNames names;
  private final PatternEmitter patterns;
  private final EnumerationEmitter enumerations;
  private final FacetRules rules;
  private final ArrayMethods arrays;
  private final Map<TypePlan, CodeBlock> references = new HashMap<>();

  /** Takes the source of assertions: a {@code FacetRule} for one on the type that declares it. */
  public SimpleTypeEmitter(
      Datatypes datatypes,
      GeneratedClasses classes,
      ComponentNames names,
      PatternEmitter patterns,
      BiFunction<Assertion, SimpleTypeDefinition, CodeBlock> assertions) {
    this.datatypes = datatypes;
    this.classes = classes;
    this.names = names;
    this.patterns = patterns;
    enumerations = new EnumerationEmitter();
    rules = new FacetRules(enumerations, assertions);
    arrays = new ArrayMethods(classes);
  }

  /** A static field of type {@link SimpleType}. Types that share a plan get equal references. */
  public CodeBlock reference(SimpleTypeDefinition type) {
    return reference(datatypes.plan(type));
  }

  private CodeBlock reference(TypePlan plan) {
    return plan.isBareNotation() ? BARE_NOTATION : baseReference(plan);
  }

  private CodeBlock baseReference(TypePlan plan) {
    CodeBlock reference = references.get(plan);
    if (reference == null) {
      reference = emit(plan);
      references.put(plan, reference);
    }
    return reference;
  }

  private CodeBlock emit(TypePlan plan) {
    SimpleTypeDefinition definition = plan.definition();
    if (plan.shape() instanceof TypePlan.OfBuiltin builtin) {
      return CodeBlock.of(
          "$T.$L", BuiltinType.of(builtin.builtin()).getClass(), builtin.builtin().name());
    }
    String hint = names.of(definition);
    ClassName name = classes.reserve(hint, "Value");
    TypeSpec.Builder type =
        GeneratedClasses.classBuilder(name)
            .addJavadoc(
                "The values of $L ($L).\n",
                JavaText.comment(hint),
                JavaText.origin(definition.location()));
    CodeBlock instance = CodeBlock.of("new $T()", name);
    if (plan.shape() instanceof TypePlan.OfList list) {
      instance = CodeBlock.of("$T.of($L)", ListType.class, reference(list.item()));
    } else if (plan.shape() instanceof TypePlan.OfUnion union) {
      addUnion(type, name, union);
    } else if (plan.isCodeList()) {
      instance = codeList(type, name, (TypePlan.Restricted) plan.shape());
    } else {
      addRestriction(type, name, plan);
    }
    type.addField(
        FieldSpec.builder(SimpleType.class, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
            .initializer(instance)
            .build());
    classes.add(name, type.build());
    return classes.instance(name);
  }

  private void addUnion(TypeSpec.Builder type, ClassName name, TypePlan.OfUnion union) {
    List<CodeBlock> members = union.members().stream().map(this::reference).toList();
    type.superclass(UnionType.class);
    if (members.size() <= MOST_MEMBERS) {
      CodeBlock tests =
          members.stream()
              .map(member -> CodeBlock.of("$L.accepts(text, start, end, context)", member))
              .collect(CodeBlock.joining("\n|| "));
      type.addMethod(accepts(CodeBlock.builder().addStatement("return $L", tests).build()));
    }
    type.addMethod(arrays.override("listMembers", SimpleType.class, members, name));
  }

  private CodeBlock codeList(
      TypeSpec.Builder type, ClassName name, TypePlan.Restricted restricted) {
    EnumeratedValues enumeration = Objects.requireNonNull(restricted.facets().enumeration());
    enumerations.declare(enumeration, type, name);
    return CodeBlock.of(
        "$T.of($L, $L, $L, $L)",
        CodeList.class,
        reference(restricted.base()),
        enumerations.values(enumeration, name),
        JavaText.string(enumeration.location().fileName()),
        enumeration.location().line());
  }

  private void addRestriction(TypeSpec.Builder type, ClassName name, TypePlan plan) {
    TypePlan.Restricted restricted = (TypePlan.Restricted) plan.shape();
    Facets facets = restricted.facets();
    Builtin builtin = plan.definition().nearestBuiltin();
    CodeBlock base = baseReference(restricted.base());
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    if (builtin.primitive() == Builtin.STRING && facets.whitespace() != Whitespace.of(builtin)) {
      constructor.addStatement("super($L, $T.$L)", base, Whitespace.class, facets.whitespace());
    } else {
      constructor.addStatement("super($L)", base);
    }
    type.superclass(Restriction.class).addMethod(constructor.build());
    CodeBlock values = null;
    if (facets.enumeration() != null) {
      enumerations.declare(facets.enumeration(), type, name);
      values = enumerations.values(facets.enumeration(), name);
    }
    String hint = names.of(plan.definition());
    Function<PatternPlan, CodeBlock> matchers = pattern -> patterns.reference(pattern, hint);
    CodeBlock body = new AcceptsBody(plan, datatypes, this::reference, matchers).build(values);
    if (body != null) {
      type.addMethod(accepts(body));
    }
    type.addMethod(
        arrays.override(
            "listFacets", FacetRule.class, rules.of(facets, builtin, name, matchers), name));
  }

  private static MethodSpec accepts(CodeBlock body) {
    return MethodSpec.methodBuilder("accepts")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(boolean.class)
        .addParameter(char[].class, "text")
        .addParameter(int.class, "start")
        .addParameter(int.class, "end")
        .addParameter(ValueContext.class, "context")
        .addCode(body)
        .build();
  }
}
