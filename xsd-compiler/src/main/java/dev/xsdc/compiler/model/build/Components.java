package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.Definitions;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds each component once, on demand, and tracks what it depends on. That finds circular and too
 * deep definitions, and tells which components an error has spoilt.
 */
final class Components {
  /** The construction of one component. */
  private static final class Entry {
    final List<Entry> dependents = new ArrayList<>(2);
    final Set<Assertion> missingGroups = new LinkedHashSet<>();
    @Nullable Object component;
    boolean done;
    boolean spoilt;
    int height = 1;
  }

  private final Map<Declaration, Entry> entries = new LinkedHashMap<>();
  private final Deque<Entry> inProgress = new ArrayDeque<>();
  private final Deque<Runnable> deferred = new ArrayDeque<>();
  private final Definitions definitions;
  private final Diagnostics diagnostics;
  private final int maxDepth;
  private boolean refused;

  Components(Definitions definitions, CompilerOptions options, Diagnostics diagnostics) {
    this.definitions = definitions;
    this.diagnostics = diagnostics;
    this.maxDepth = options.limit(SchemaLimit.NESTING);
  }

  /** The component of a declaration; null, with the current one spoilt, if it has an error. */
  <T> @Nullable T get(
      Declaration declaration, Class<T> kind, Function<Declaration, @Nullable T> mapping) {
    Entry entry = entries.get(declaration);
    if (entry == null) {
      entry = new Entry();
      entries.put(declaration, entry);
      build(entry, declaration, mapping);
    }
    Entry user = inProgress.peek();
    if (user != null) {
      entry.dependents.add(user);
      user.spoilt |= entry.component == null;
      if (!(entry.component instanceof TypeDefinition) && !entry.missingGroups.isEmpty()) {
        user.missingGroups.addAll(entry.missingGroups);
      }
      user.height = user.done ? user.height : Math.max(user.height, entry.height + 1);
    }
    return kind.cast(entry.component);
  }

  private <T> void build(
      Entry entry, Declaration declaration, Function<Declaration, @Nullable T> mapping) {
    if (!definitions.isFaulty(declaration) && isWithinLimit(inProgress.size(), declaration)) {
      inProgress.push(entry);
      T component = mapping.apply(declaration);
      inProgress.pop();
      if (!entry.spoilt && isWithinLimit(entry.height, declaration)) {
        entry.component = component;
      }
    }
    entry.spoilt = entry.component == null;
    entry.done = true;
  }

  private boolean isWithinLimit(int depth, Declaration declaration) {
    if (depth > maxDepth && !refused) {
      refused = true;
      diagnostics.error(
          declaration.location(),
          SchemaLimit.CODE,
          SchemaLimit.NESTING.refusal("the nesting of definitions", maxDepth));
    }
    return depth <= maxDepth;
  }

  /** Whether asking for this component now would make it part of its own definition. */
  boolean isInProgress(Declaration declaration) {
    Entry entry = entries.get(declaration);
    return entry != null && !entry.done;
  }

  /**
   * Notes that the current component lacks a group. So do those around it, up to a complex type.
   */
  void addMissingGroup(StandIns.Missing group) {
    inProgress.getFirst().missingGroups.add(group.refusal());
  }

  /** The refusals of the groups that the current component lacks. */
  Set<Assertion> missingGroups() {
    return inProgress.getFirst().missingGroups;
  }

  /** Reports an error that spoils the current component. */
  void error(Location location, String code, String message, Diagnostic.Note... notes) {
    diagnostics.error(location, code, message, notes);
    spoil();
  }

  /** Whether a part of the current component is free of syntax errors; if not, that is spoilt. */
  boolean admits(Declaration part) {
    boolean faulty = definitions.isFaulty(part);
    if (faulty) {
      spoil();
    }
    return !faulty;
  }

  void spoil() {
    if (!inProgress.isEmpty()) {
      inProgress.getFirst().spoilt = true;
    }
  }

  /** Does a part of the current component later, since it may lead back to that component. */
  void defer(Runnable part) {
    Entry owner = inProgress.getFirst();
    deferred.add(
        () -> {
          inProgress.push(owner);
          part.run();
          inProgress.pop();
        });
  }

  /** Does all that was deferred, and spoils whatever depends on a spoilt component. */
  void finish() {
    while (!deferred.isEmpty()) {
      deferred.remove().run();
    }
    Deque<Entry> pending = new ArrayDeque<>();
    entries.values().stream().filter(entry -> entry.spoilt).forEach(pending::add);
    while (!pending.isEmpty()) {
      for (Entry dependent : pending.remove().dependents) {
        if (!dependent.spoilt) {
          dependent.spoilt = true;
          pending.add(dependent);
        }
      }
    }
  }

  /** After {@link #finish}: the component of a declaration, unless it is spoilt. */
  <T> @Nullable T sound(Declaration declaration, Class<T> kind) {
    Entry entry = entries.get(declaration);
    return entry == null || entry.spoilt ? null : kind.cast(entry.component);
  }

  /** After {@link #finish}: all components of a kind that are not spoilt. */
  <T> List<T> allSound(Class<T> kind) {
    return entries.values().stream()
        .filter(entry -> !entry.spoilt && kind.isInstance(entry.component))
        .map(entry -> kind.cast(entry.component))
        .toList();
  }
}
