package dev.xsdc.compiler.check.content;

import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.automata.analysis.Leaf;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.TypeTables;
import dev.xsdc.compiler.check.common.Wildcards;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.model.ElementDeclaration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Element Declarations Consistent (cos-element-consistent). */
final class ConsistencyCheck {
  private static final String CODE = "cos-element-consistent";

  private final CheckContext context;
  private final Set<List<ElementDeclaration>> reported = new HashSet<>();

  ConsistencyCheck(CheckContext context) {
    this.context = context;
  }

  void check(ContentTree tree) {
    for (Leaf leaf : tree.leaves()) {
      for (ElementDeclaration element : leaf.declarations().values()) {
        ElementDeclaration first = tree.declarations().getOrDefault(element.name(), element);
        if (!first.equals(element)) {
          compare(element, leaf, first);
        }
      }
    }
    List<Leaf> wildcards = context.xsd11() ? tree.wildcards() : List.of();
    if (!wildcards.isEmpty()) {
      tree.declarations().values().forEach(element -> compareWithGlobal(element, wildcards));
    }
  }

  private void compare(ElementDeclaration element, Leaf leaf, ElementDeclaration first) {
    String difference;
    if (!element.type().equals(first.type())) {
      difference =
          element.type().name() == null && first.type().name() == null
              ? "two anonymous types; give them one named type"
              : Phrases.type(first.type()) + " and " + Phrases.type(element.type());
    } else if (!TypeTables.areEquivalent(element, first)) {
      difference = "different type alternatives";
    } else {
      return;
    }
    if (reported.add(List.of(element, first))) {
      context.error(
          leaf.location(),
          CODE,
          Phrases.element(element.name()) + " occurs in one content model with " + difference,
          new Note(first.location(), "the other declaration"));
    }
  }

  /** A wildcard that validates brings in the global declaration of the name. */
  private void compareWithGlobal(ElementDeclaration local, List<Leaf> wildcards) {
    ElementDeclaration global = context.schema().elements().get(local.name());
    if (global == null || TypeTables.areEquivalent(local, global)) {
      return;
    }
    for (Leaf leaf : wildcards) {
      if (leaf.matches(local.name())
          && !Wildcards.skips(Objects.requireNonNull(leaf.wildcard()))
          && reported.add(List.of(local, global))) {
        context.error(
            local.location(),
            CODE,
            Phrases.element(local.name())
                + " has other type alternatives than the global element of that name, which a"
                + " wildcard in the same content model also matches",
            new Note(global.location(), "the global element"),
            new Note(leaf.location(), "the wildcard"));
      }
    }
  }
}
