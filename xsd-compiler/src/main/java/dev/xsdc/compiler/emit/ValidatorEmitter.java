package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.emit.datatype.SimpleTypeEmitter;
import dev.xsdc.compiler.emit.pattern.PatternEmitter;
import dev.xsdc.compiler.emit.xpath.AssertionEmitter;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.compiler.xpath.XPathCompiler;
import java.util.Map;

/** Writes all source files of a validator. */
public final class ValidatorEmitter {
  private ValidatorEmitter() {}

  /** The text of each file, by its path below the source root. */
  public static Map<String, String> emit(
      SchemaPlan plan,
      Datatypes datatypes,
      XPathCompiler xpath,
      String className,
      SourceForm form) {
    int dot = className.lastIndexOf('.');
    ClassName validator =
        ClassName.get(className.substring(0, Math.max(0, dot)), className.substring(dot + 1));
    GeneratedClasses classes = new GeneratedClasses(validator, form, plan.types().size());
    ComponentConstants components = new ComponentConstants(plan, classes.constants());
    AssertionEmitter assertions = new AssertionEmitter(classes, xpath, plan.symbols()::of);
    SimpleTypeEmitter simpleTypes =
        new SimpleTypeEmitter(
            datatypes,
            classes,
            plan.names(),
            new PatternEmitter(classes),
            assertions::valueAssertion);
    TypeRows types =
        new TypeRows(
            plan.names(),
            simpleTypes,
            new ContentEmitter(classes, components),
            new AttributesEmitter(classes, components, datatypes, simpleTypes),
            assertions::assertions);
    ClassName tables =
        new TablesEmitter(plan, classes, components)
            .emit(new DeclarationRows(assertions::typeTest), types);
    TypeSpec.Builder entry = EntryClass.of(classes.peer(validator.simpleName()), className, tables);
    if (form == SourceForm.READABLE) {
      entry.addJavadoc("$L", EntryJavadoc.of(plan, validator.simpleName()));
    }
    return classes.sources(entry.build());
  }
}
