package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.IdentityConstraint;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.spi.KeyScope;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.xml.Budget;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the selectors of identity constraints against the open elements. */
public final class KeySelector {
  private static final int BYTES_PER_TARGET = 120;

  private final SchemaTables schema;
  private final Ancestry open;
  private final Budget memory;
  private final ElementView element;
  private final OpenScopes scopes = new OpenScopes();
  private final KeyTables tables;
  private final KeyFields fields;

  /** The selected elements that are still open, outermost first, by how far their fields reach. */
  private final List<KeyTarget> nearTargets = new ArrayList<>();

  private final List<KeyTarget> deepTargets = new ArrayList<>();

  /** The most steps in a field of any of the near targets so far. */
  private int nearReach;

  private final AttributeKeys attributeKeys;

  public KeySelector(
      SchemaTables schema,
      Ancestry open,
      Reporter reporter,
      Identifiers identifiers,
      ElementView element) {
    this.schema = schema;
    this.open = open;
    this.element = element;
    memory = identifiers.memory;
    KeyErrors errors = new KeyErrors(schema, open, reporter, identifiers.rejected);
    tables = new KeyTables(open, scopes, errors, identifiers);
    fields = new KeyFields(open, element, errors);
    attributeKeys = new AttributeKeys(element);
  }

  /** Whether any identity constraint is in scope. */
  public boolean isActive() {
    return scopes.depth != 0;
  }

  /**
   * Ends a document. Returns false if that has left something behind, so that this cannot serve the
   * next.
   */
  public boolean release() {
    tables.release();
    attributeKeys.sequence.release();
    return !isActive() && !scopes.isLarge();
  }

  /** Whether the value of the innermost element fills a field. */
  public boolean awaitsValue() {
    return fields.awaitsValue();
  }

  /** Whether an element that starts at a depth may be selected or fill a field. */
  public boolean mayNeed(Name name, int depth) {
    if (!deepTargets.isEmpty() || isNear(nearTargets.size() - 1, depth)) {
      return true;
    }
    for (int i = 0; i < scopes.declarations(); i++) {
      if (candidates(scopes.innermostOf(i), name, depth) != null) {
        return true;
      }
    }
    return false;
  }

  private boolean isNear(int target, int depth) {
    return target >= 0 && depth - nearTargets.get(target).depth <= nearReach;
  }

  private KeyScope.@Nullable Candidates candidates(OpenScope scope, Name name, int depth) {
    return depth - scope.depth <= scope.declared.reach
        ? scope.declared.candidates(name.symbol, schema)
        : null;
  }

  /** Opens the scope of the innermost element, whose declaration has this number. */
  public void open(int declaration, KeyScope declared) {
    scopes.open(declaration, declared, open.depth());
  }

  /**
   * After the attributes of an element that is not skipped have been checked. Returns whether its
   * end must come here too.
   */
  public boolean start(Name name) {
    int depth = open.depth();
    for (int i = nearTargets.size() - 1; isNear(i, depth); i--) {
      fields.match(nearTargets.get(i));
    }
    for (int i = 0; i < deepTargets.size(); i++) {
      fields.match(deepTargets.get(i));
    }
    for (int i = 0; i < scopes.declarations(); i++) {
      OpenScope scope = scopes.innermostOf(i);
      KeyScope.Candidates candidates = candidates(scope, name, depth);
      for (int k = 0; candidates != null && k < candidates.paths().length; k++) {
        select(candidates.constraints()[k], candidates.paths()[k], scope);
      }
    }
    attributeKeys.nextElement();
    return awaitsValue() || isInnermost(nearTargets) || isInnermost(deepTargets);
  }

  private boolean isInnermost(List<KeyTarget> targets) {
    return !targets.isEmpty() && targets.get(targets.size() - 1).depth == open.depth();
  }

  /** Makes the innermost element a target in each scope of one declaration that selects it. */
  private void select(IdentityConstraint constraint, KeyPath[] paths, OpenScope innermost) {

    // The depths of the scopes from which a path leads here: all up to one, and some single ones.
    int deepest = 0;
    int outermost = Integer.MAX_VALUE;
    for (KeyPath path : paths) {
      if (KeyPaths.endsHere(open, path)) {
        int from = open.depth() - path.steps.length;
        deepest = path.descendants ? Math.max(deepest, from) : deepest;
        outermost = Math.min(outermost, path.descendants ? 0 : from);
      }
    }
    for (OpenScope scope = innermost;
        scope != null && scope.depth >= outermost;
        scope = scope.outerTwin) {
      if ((scope.depth <= deepest || selectsFrom(paths, scope.depth))
          && !target(constraint, scope)) {
        return;
      }
    }
  }

  private boolean selectsFrom(KeyPath[] paths, int depth) {
    for (KeyPath path : paths) {
      if (KeyPaths.leadsHere(open, path, depth)) {
        return true;
      }
    }
    return false;
  }

  /** Returns false if the element is known to have no key-sequence, in this scope or any other. */
  private boolean target(IdentityConstraint constraint, OpenScope scope) {
    int[] named = constraint.fieldAttributes;
    AttributeKeys.Outcome outcome = named == null ? null : attributeKeys.read(named);
    if (outcome == AttributeKeys.Outcome.COMPLETE) {
      tables.add(scope, constraint, attributeKeys.sequence);
      return true;
    } else if (outcome == AttributeKeys.Outcome.INCOMPLETE && !constraint.isKey) {
      return false;
    }
    KeyTarget target = new KeyTarget(scope, constraint, open.depth());
    fields.match(target);
    if (constraint.ownAttributesOnly) {

      return tables.add(target, element.isValid());
    }
    memory.spend(BYTES_PER_TARGET);
    if (constraint.fieldReach == KeyScope.ANY_DEPTH) {
      deepTargets.add(target);
    } else {
      nearTargets.add(target);
      nearReach = Math.max(nearReach, constraint.fieldReach);
    }
    return true;
  }

  /**
   * After the content of an element has been checked. Returns whether it has handed tables to its
   * parent, whose end must then come here too.
   */
  public boolean end() {
    fields.takeValues();
    boolean valid = element.isValid();
    close(nearTargets, valid);
    close(deepTargets, valid);
    return tables.close();
  }

  private void close(List<KeyTarget> targets, boolean valid) {
    while (isInnermost(targets)) {
      memory.spend(-BYTES_PER_TARGET);
      tables.add(targets.remove(targets.size() - 1), valid);
    }
  }
}
