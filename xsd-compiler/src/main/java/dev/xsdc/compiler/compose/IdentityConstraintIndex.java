package dev.xsdc.compiler.compose;

import java.util.List;

/** Finds the identity constraints, whose names are global although they are declared at depth. */
final class IdentityConstraintIndex {
  private final Definitions definitions;
  private final Candidates candidates;

  IdentityConstraintIndex(Definitions definitions, Candidates candidates) {
    this.definitions = definitions;
    this.candidates = candidates;
  }

  void fill() {
    for (SymbolSpace space : List.of(SymbolSpace.ELEMENT, SymbolSpace.TYPE, SymbolSpace.GROUP)) {
      for (Declaration declaration : definitions.in(space).values()) {
        search(declaration, definitions.isFaulty(declaration));
      }
    }
  }

  private void search(Declaration parent, boolean faulty) {
    Declaration original = definitions.original(parent);
    if (original != null) {
      search(original, definitions.isFaulty(original));
    }
    for (Declaration child : parent.content()) {
      if (SymbolSpace.of(child.xml()) != SymbolSpace.IDENTITY_CONSTRAINT) {
        search(child, faulty || definitions.isFaulty(child));
        continue;
      }
      if (faulty) {
        definitions.addFaulty(List.of(child.xml()));
      }
      Declaration first =
          definitions.space(SymbolSpace.IDENTITY_CONSTRAINT).putIfAbsent(child.name(), child);
      if (first != null) {
        candidates.reportDuplicate(SymbolSpace.IDENTITY_CONSTRAINT, first, child);
      }
    }
  }
}
