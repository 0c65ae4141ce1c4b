package dev.xsdc.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The compiler is a one-way pipeline, and does its own schema work. */
final class ArchitectureTest {
  private static final String ROOT = "dev.xsdc.compiler";

  /** Each package may know only those before it. The libraries come between model and check. */
  private static final List<String> ORDER =
      List.of(
          "diagnostic",
          "options",
          "source",
          "syntax",
          "compose",
          "model",
          "automata",
          "regex",
          "datatype",
          "xpath",
          "check",
          "plan",
          "emit");

  private static final String TESTS =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(TESTS))
          .importPackages("dev.xsdc.compiler", "dev.xsdc.runtime");

  @Test
  void aStageKnowsOnlyThoseBeforeIt() {
    for (int i = 0; i < ORDER.size(); i++) {
      Set<String> known = Set.copyOf(ORDER.subList(0, i + 1));
      String[] unknown =
          Stream.concat(
                  Stream.of(ROOT),
                  PRODUCT.getPackage(ROOT).getSubpackages().stream()
                      .filter(other -> !known.contains(other.getRelativeName()))
                      .map(other -> other.getName() + ".."))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + "." + ORDER.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(unknown)
          .check(PRODUCT);
    }
  }

  @Test
  void theFamiliesOfChecksFormNoCircle() {
    slices().matching(ROOT + ".check.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void componentsKnowNothingOfDocuments() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".model")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + ".source", ROOT + ".syntax", ROOT + ".compose")
        .check(PRODUCT);
  }

  @Test
  void xercesOnlyParses() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".source")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.xerces..")
        .check(PRODUCT);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.xerces.impl..",
            "org.apache.xerces.xs..",
            "org.apache.xerces.jaxp..",
            "com.sun.org.apache..",
            "javax.xml.datatype..")
        .check(PRODUCT);
  }

  @Test
  void onlyVendorOpensAConnection() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".vendor")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(http\\..*|.*Socket.*|HttpURLConnection)|javax\\.xml\\.catalog\\..*")
        .check(PRODUCT);
  }
}
