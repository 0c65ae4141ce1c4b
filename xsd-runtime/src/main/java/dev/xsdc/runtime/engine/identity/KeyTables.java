package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.xml.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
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
    KeyTable keys = scope.tables.get(constraint.referenced);
    if (keys == null || !keys.contains(values.key)) {
      if (scope.unresolved == null) {
        scope.unresolved = new References<>();
      }
      memory.spend(scope.unresolved.add(constraint, values.key, values.written(), open, null));
    }
  }

  /**
   * At the end of the innermost element: its node tables are complete. Returns whether any go to
   * its parent.
   */
  boolean close() {
    int depth = open.depth();
    Map<Integer, KeyTable> tables = null;
    if (!gathered.isEmpty() && gathered.getFirst().depth == depth) {
      tables = gathered.pop().tables;
      for (KeyTable table : tables.values()) {
        table.dropConflicts(scratch);
      }
    }
    OpenScope scope = scopes.innermost;
    if (scope != null && scope.depth == depth) {
      if (tables != null) {
        merge(tables, scope.tables, false);
      }
      tables = scope.tables;
      resolve(scope);
      scopes.close(scope);
    }
    return tables != null && handUp(tables, depth - 1);
  }

  private void resolve(OpenScope scope) {
    References<IdentityConstraint> references = scope.unresolved;
    if (references == null) {
      return;
    }
    for (int i = 0; i < references.size(); i++) {
      IdentityConstraint keyref = references.rule(i);
      KeyTable keys = scope.tables.get(keyref.referenced);
      if (keys == null || !keys.contains(references.key(i, scratch))) {
        errors.reportDangling(keyref, references.written(i, scratch).fields(), references.place(i));
      }
    }
    memory.spend(-references.bytes());
  }

  /** Keeps the tables that a keyref further out may need. */
  private boolean handUp(Map<Integer, KeyTable> tables, int parentDepth) {
    for (Iterator<Map.Entry<Integer, KeyTable>> all = tables.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<Integer, KeyTable> table = all.next();
      if (!scopes.referTo(table.getKey())) {
        memory.spend(-table.getValue().bytes);
        all.remove();
      }
    }
    if (tables.isEmpty()) {
      return false;
    }
    if (gathered.isEmpty() || gathered.getFirst().depth != parentDepth) {
      gathered.push(new Gathered(parentDepth, tables));
    } else {
      merge(tables, gathered.getFirst().tables, true);
    }
    return true;
  }

  private void merge(Map<Integer, KeyTable> from, Map<Integer, KeyTable> into, boolean sibling) {
    for (Map.Entry<Integer, KeyTable> table : from.entrySet()) {
      KeyTable present = into.putIfAbsent(table.getKey(), table.getValue());
      if (present != null) {
        present.absorb(table.getValue(), sibling, scratch);
      }
    }
  }
}
