package dev.xsdc.runtime;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.xsdc.runtime.";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.xsdc.runtime");

  /** Each package knows only those before it, and the values of the public API. */
  private static final List<String> ORDER =
      List.of(
          "wording",
          "spi..",
          "xml",
          "xml.dtd",
          "engine.message",
          "engine.recovery",
          "engine.identity",
          "engine.assertion",
          "engine",
          "scan",
          "adapter.jdk",
          "adapter",
          "session",
          "infoset",
          "factory",
          "jaxp");

  @Test
  void eachPackageKnowsOnlyThoseBeforeIt() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later =
          ORDER.subList(i + 1, ORDER.size()).stream()
              .map(name -> ROOT + name)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + ORDER.get(i))
          // The front door of generated code, whose package the released format fixes.
          .and()
          .haveNameNotMatching(".*\\.spi\\.(Schemas|GeneratedSchema)")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.xsdc.runtime")
        .should()
        .resideOutsideOfPackages(ORDER.stream().map(name -> ROOT + name).toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void readersKnowNothingOfValidation() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + "scan", ROOT + "adapter..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "engine..")
        .check(CLASSES);
  }

  @Test
  void onlyAFrameWritesItsFlags() {
    fields().that().haveFullName(ROOT + "engine.Frame.flags").should().bePrivate().check(CLASSES);
  }
}
