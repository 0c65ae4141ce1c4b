package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the page of error codes against the string literals of the product's source. */
final class ErrorCodesPageTest {
  private static final Path PROJECT = Path.of("..");
  private static final String FACET =
      "(length|(min|max|fraction|total|explicit)[A-Z]\\w+|enumeration|pattern)";

  /** A code, or the beginning of one that ends in a dot and is completed by a clause. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"((cvc|src|cos|s4s|rcase|xsdc|xml|derivation|[a-z]{1,3}-props|c-(selector|fields)|"
              + FACET
              + ")-[\\w.-]*[\\w.]|no-x(mlns|si)|XPST\\d{4}|XPDY0050|FORX000[12])\"");

  /** The lines on which such a literal names a thread, a prefix or a file. */
  private static final Pattern NO_CODE =
      Pattern.compile("Thread|PREFIX|createTemp|\"xsdc-[\\w-]*\\.[a-z]+\"");

  /** The page has one row for all facets, and the product builds these codes from their names. */
  private static final Pattern OF_A_FACET =
      Pattern.compile("cvc-(" + FACET + "|FACET)-valid|(" + FACET + "|FACET)-valid-restriction");

  private final Set<String> documented = new TreeSet<>();
  private final Set<String> used = new TreeSet<>();

  @BeforeEach
  void collect() throws IOException {
    Pattern quoted = Pattern.compile("`([^`]+)`");
    boolean inCodeTable = false;
    for (String line : Files.readAllLines(PROJECT.resolve("docs/error-codes.md"))) {
      inCodeTable = line.startsWith("| Code |") || (inCodeTable && line.startsWith("|"));
      if (inCodeTable) {
        quoted
            .matcher(line.split("\\|", -1)[1])
            .results()
            .forEach(code -> documented.add(code.group(1)));
      }
    }
    for (String module : List.of("xsd-runtime", "xsd-compiler")) {
      try (Stream<Path> files = Files.walk(PROJECT.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.readAllLines(file).stream()
              .filter(NO_CODE.asPredicate().negate())
              .flatMap(line -> LITERAL.matcher(line).results())
              .forEach(code -> used.add(code.group(1)));
        }
      }
    }
    assertThat(documented).containsAtLeast("cvc-FACET-valid", "FACET-valid-restriction");
    used.removeIf(OF_A_FACET.asMatchPredicate());
    documented.removeIf(OF_A_FACET.asMatchPredicate());
  }

  @Test
  void everyCodeOfTheProductIsOnThePage() {
    assertWithMessage("codes that docs/error-codes.md lacks")
        .that(
            used.stream()
                .filter(code -> documented.stream().noneMatch(row -> covers(row, code)))
                .toList())
        .isEmpty();
  }

  @Test
  void everyCodeOnThePageIsInTheProduct() {
    assertWithMessage("codes in docs/error-codes.md that the product lacks")
        .that(
            documented.stream()
                .filter(row -> used.stream().noneMatch(code -> covers(row, code)))
                .toList())
        .isEmpty();
  }

  private static boolean covers(String row, String literal) {
    return (literal + ".").startsWith(row + ".")
        || (literal.endsWith(".") && row.startsWith(literal));
  }
}
