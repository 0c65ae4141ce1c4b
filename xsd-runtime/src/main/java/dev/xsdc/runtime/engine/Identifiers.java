package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The IDs, IDREFs and unparsed entities of a document (cvc-id, and ENTITY in cvc-simple-type). */
final class Identifiers {
  private static final int BYTES_PER_ID = 110;
  private static final int BYTES_PER_REFERENCE = 150;

  private record Binding(long element, int line, int column) {}

  private record Reference(String id, PathNode place, Rule rule) {}

  private final Run run;
  private @Nullable Map<String, Binding> ids;
  private @Nullable List<Reference> unresolved;
  private @Nullable Set<String> entities;

  Identifiers(Run run) {
    this.run = run;
  }

  void declareEntity(String name) {
    if (entities == null) {
      entities = new HashSet<>();
    }
    entities.add(name);
  }

  /** Takes a valid value of the innermost open element, or of the attribute that is named. */
  void add(
      TypeDefinition type,
      String text,
      ValueContext context,
      @Nullable String attribute,
      Rule rule) {
    if (type.identifiers == TypeDefinition.ONE_ID) {
      bind(text.trim(), attribute, rule);
      return;
    }
    for (AtomicValue item : requireNonNull(type.value).value(text, context).items()) {
      if (item.type() == Builtin.ID) {
        bind((String) item.value(), attribute, rule);
      } else if (item.type() == Builtin.IDREF) {
        refer((String) item.value(), attribute, rule);
      } else if (item.type() == Builtin.ENTITY
          && (entities == null || !entities.contains((String) item.value()))) {
        PathNode place = place(attribute);
        String message =
            place.subject()
                + " must name an unparsed entity of the DTD, but is "
                + Suggestions.quote((String) item.value());
        run.reporter.report(place, "cvc-simple-type.3", message, rule);
      }
    }
  }

  private void bind(String id, @Nullable String attribute, Rule rule) {
    OpenElements open = run.open;
    Frame frame = open.top();
    boolean xsd11 = run.tables.xsd11();
    // XSD 1.1 binds an ID to the element that has it as an attribute or as a child.
    int owner = xsd11 && attribute == null ? open.depth - 1 : open.depth;
    if (owner == 0) {
      return;
    }
    if (ids == null) {
      ids = new HashMap<>();
    }
    long element = open.serial(open.at(owner));
    Binding first = ids.putIfAbsent(id, new Binding(element, frame.line, frame.column));
    if (first == null) {
      run.hold(BYTES_PER_ID + id.length());
    } else if (!xsd11 || first.element != element) {
      PathNode place = place(attribute);
      String message =
          place.subject()
              + " repeats the ID "
              + Suggestions.quote(id)
              + Phrases.firstAt(", first used", first.line, first.column);
      run.reporter.report(place, "cvc-id.2", message, rule);
    }
  }

  private void refer(String id, @Nullable String attribute, Rule rule) {
    if (ids == null || !ids.containsKey(id)) {
      if (unresolved == null) {
        unresolved = new ArrayList<>();
      }
      unresolved.add(new Reference(id, place(attribute), rule));
      run.hold(BYTES_PER_REFERENCE + id.length());
    }
  }

  private PathNode place(@Nullable String attribute) {
    return attribute == null ? run.open.here() : run.open.here().attribute(attribute);
  }

  /** Reports the references that no ID has answered. */
  void finish() {
    if (unresolved == null) {
      return;
    }
    Set<String> known = ids == null ? Set.of() : ids.keySet();
    int suggestionsLeft = 20;
    for (Reference reference : unresolved) {
      if (!known.contains(reference.id) && !run.isExcused(reference.id)) {
        String near =
            known.size() < 10_000 && suggestionsLeft-- > 0
                ? Suggestions.nearest(reference.id, known)
                : null;
        String message =
            reference.place.subject()
                + " refers to the ID "
                + Suggestions.quote(reference.id)
                + ", which no element has"
                + (near == null ? "" : ". Did you mean " + Suggestions.quote(near) + "?");
        run.reporter.report(reference.place, "cvc-id.1", message, reference.rule);
      }
    }
  }

  void release() {
    ids = null;
    unresolved = null;
    entities = null;
  }
}
