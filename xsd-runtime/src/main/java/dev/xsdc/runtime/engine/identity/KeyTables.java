package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.xml.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Files the key-sequences of selected elements, and resolves keyrefs (cvc-identity-constraint.4).
 */
final class KeyTables {

  /** The node tables that the children of the element at a depth hand up to it. */
  private record Gathered(int depth, Map<Integer, KeyTable> tables) {}

  private final Ancestry open;
  private final Budget memory;
  private final RejectedValues rejected;
  private final Spares spares = new Spares();
  private final KeySequence sequence = new KeySequence();
  private final KeyText scratch = new KeyText();
  private final OpenScopes scopes;
  private final KeyErrors errors;
  private final Deque<Gathered> gathered = new ArrayDeque<>(2);

  KeyTables(Ancestry open, OpenScopes scopes, KeyErrors errors, Identifiers identifiers) {
    this.open = open;
    memory = identifiers.memory;
    rejected = identifiers.rejected;

    this.scopes = scopes;
    this.errors = errors;
  }

  /** Takes the innermost element once all its fields are known; false if it has no key-sequence. */
  boolean add(KeyTarget target, boolean elementIsValid) {
    IdentityConstraint constraint = target.constraint;
    int missing = target.missingField();
    if (target.failed || missing >= 0) {
      if (!target.failed && constraint.isKey && elementIsValid) {
        errors.reportMissingField(target, missing);
      }
      if (constraint.referenced < 0 && (target.failed || constraint.isKey)) {
        for (String text : target.texts) {
          rejected.add(text == null ? "" : text);
        }
      }
      return false;
    }
    add(target.scope, constraint, target.sequence(sequence));
    return true;
  }

  /** Takes the key-sequence of the innermost element. */
  void add(OpenScope scope, IdentityConstraint constraint, KeySequence values) {
    if (constraint.referenced < 0) {
      KeyTable table = scope.table(constraint.number);
      int first = table.add(values.key, open.location(), memory);
      if (first != TextTable.ABSENT) {
        errors.reportDuplicate(constraint, values.values(), table.entries.firstUse(first));
      }
      return;
    }
    KeyTable keys = scope.find(constraint.referenced);
    if (keys == null || !keys.contains(values.key)) {
      if (scope.unresolved == null) {
        scope.unresolved = new References<>();
      }
      memory.spend(scope.unresolved.add(constraint, values.key, values.written(), open, null));
    }
  }

  /**
   * At the end of the innermost element: its node tables are complete. Returns whether its parent
   * has been handed any.
   */
  boolean close() {
    int depth = open.depth();
    Gathered below = gathered.peek();
    if (below != null && below.depth == depth) {
      gathered.pop();
      for (KeyTable table : below.tables.values()) {
        table.dropConflicts(scratch);
        if (scopes.depth == depth) {
          KeyTable own = scopes.innermost().table(table.constraint);
          spares.forget(own.entries);
          own.absorb(table, false, scratch);
        } else {
          handUp(table);
        }
      }
    }
    if (scopes.depth == depth) {
      close(scopes.innermost());
    }
    Gathered above = gathered.peek();
    return above != null && above.depth == depth - 1;
  }

  private void close(OpenScope scope) {
    resolve(scope);
    for (KeyTable table; (table = scope.nextUsed()) != null; ) {
      // Only a keyref further out may need it still.
      if (scopes.outerOnesReferTo(table.constraint)) {
        handUp(table.detach(spares));
      } else {
        memory.spend(-table.bytes);
        if (scopes.keepsInnermost()) {
          table.recycle(spares);
        }
      }
    }
    scopes.closeInnermost();
  }

  /** Lets go of buffers that have grown. */
  void release() {
    sequence.release();
    scratch.release();
  }

  private void resolve(OpenScope scope) {
    References<IdentityConstraint> references = scope.unresolved;
    if (references == null) {
      return;
    }
    for (int i = 0; i < references.size(); i++) {
      IdentityConstraint keyref = references.rule(i);
      KeyTable keys = scope.find(keyref.referenced);
      if (keys == null || !keys.contains(references.key(i, scratch))) {
        errors.reportDangling(keyref, references.written(i, scratch).fields(), references.place(i));
      }
    }
    memory.spend(-references.bytes());
    scope.unresolved = null;
  }

  private void handUp(KeyTable table) {
    int parentDepth = open.depth() - 1;
    if (gathered.isEmpty() || gathered.getFirst().depth != parentDepth) {
      gathered.push(new Gathered(parentDepth, new HashMap<>()));
    }
    KeyTable present = gathered.getFirst().tables.putIfAbsent(table.constraint, table);
    if (present != null) {
      present.absorb(table, true, scratch);
    }
  }
}
