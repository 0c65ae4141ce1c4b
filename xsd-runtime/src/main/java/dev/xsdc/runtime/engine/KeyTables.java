package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.IdentityConstraint;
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

  private final Run run;
  private final OpenScopes scopes;
  private final KeyErrors errors;
  private final Deque<Gathered> gathered = new ArrayDeque<>(2);

  KeyTables(Run run, OpenScopes scopes, KeyErrors errors) {
    this.run = run;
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
          run.excuse(text == null ? "" : text);
        }
      }
      return false;
    }
    String key = target.sequence();
    OpenScope scope = target.scope;
    if (constraint.referenced < 0) {
      KeyTable table = scope.table(constraint.number);
      int first = table.add(run, key);
      if (first != TextTable.ABSENT) {
        errors.reportDuplicate(target, table.entries.firstUse(first));
      }
      return true;
    }
    KeyTable keys = scope.tables.get(constraint.referenced);
    if (keys == null || !keys.contains(key)) {
      if (scope.unresolved == null) {
        scope.unresolved = new References<>();
      }
      scope.unresolved.add(run, constraint, key, target.texts, null);
    }
    return true;
  }

  /** At the end of the innermost element: its node tables are complete. */
  void close() {
    int depth = run.open.depth;
    Map<Integer, KeyTable> tables = null;
    if (!gathered.isEmpty() && gathered.getFirst().depth == depth) {
      tables = gathered.pop().tables;
      for (KeyTable table : tables.values()) {
        table.dropConflicts();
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
    if (tables != null) {
      handUp(tables, depth - 1);
    }
  }

  private void resolve(OpenScope scope) {
    References<IdentityConstraint> references = scope.unresolved;
    if (references == null) {
      return;
    }
    for (int i = 0; i < references.size(); i++) {
      IdentityConstraint keyref = references.rule(i);
      KeyTable keys = scope.tables.get(keyref.referenced);
      if (keys == null || !keys.contains(references.key(i))) {
        errors.reportDangling(
            keyref, references.written(i, keyref.fields.length), references.place(i));
      }
    }
    run.hold(-references.bytes());
  }

  /** Keeps the tables that a keyref further out may need. */
  private void handUp(Map<Integer, KeyTable> tables, int parentDepth) {
    for (Iterator<Map.Entry<Integer, KeyTable>> all = tables.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<Integer, KeyTable> table = all.next();
      if (!scopes.referTo(table.getKey())) {
        run.hold(-table.getValue().bytes);
        all.remove();
      }
    }
    if (tables.isEmpty()) {
      return;
    }
    // The parent hands them on in turn, even if no key selects it.
    run.open.at(parentDepth).flags |= Frame.IN_FULL;
    if (gathered.isEmpty() || gathered.getFirst().depth != parentDepth) {
      gathered.push(new Gathered(parentDepth, tables));
    } else {
      merge(tables, gathered.getFirst().tables, true);
    }
  }

  private static void merge(
      Map<Integer, KeyTable> from, Map<Integer, KeyTable> into, boolean sibling) {
    for (Map.Entry<Integer, KeyTable> table : from.entrySet()) {
      KeyTable present = into.putIfAbsent(table.getKey(), table.getValue());
      if (present != null) {
        present.absorb(table.getValue(), sibling);
      }
    }
  }
}
