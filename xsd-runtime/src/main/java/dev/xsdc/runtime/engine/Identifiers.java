package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The IDs, IDREFs and unparsed entities of a document (cvc-id, and ENTITY in cvc-simple-type). */
final class Identifiers {
  private static final String[] AS_WRITTEN = new String[0];
  private static final int MOST_IDS_FOR_SUGGESTIONS = 10_000;

  private final Run run;
  private @Nullable TextTable ids;
  private @Nullable References<Rule> unresolved;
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
      ids = new TextTable();
    }
    int element = open.serial(open.at(owner));
    int first = ids.add(id, frame.line, frame.column, element);
    if (first == TextTable.ABSENT) {
      run.hold(TextTable.bytesOf(id));
    } else if (!xsd11 || ids.mark(first) != element) {
      PathNode place = place(attribute);
      String message =
          place.subject() + " repeats the ID " + Suggestions.quote(id) + ids.firstUse(first);
      run.reporter.report(place, "cvc-id.2", message, rule);
    }
  }

  private void refer(String id, @Nullable String attribute, Rule rule) {
    if (!isKnown(id)) {
      if (unresolved == null) {
        unresolved = new References<>();
      }
      unresolved.add(run, rule, id, AS_WRITTEN, attribute);
    }
  }

  private boolean isKnown(String id) {
    return ids != null && ids.indexOf(id) != TextTable.ABSENT;
  }

  private PathNode place(@Nullable String attribute) {
    return attribute == null ? run.open.here() : run.open.here().attribute(attribute);
  }

  /** Reports the references that no ID has answered. */
  void finish() {
    if (unresolved == null) {
      return;
    }
    int suggestionsLeft = 20;
    for (int i = 0; i < unresolved.size(); i++) {
      String id = unresolved.key(i);
      if (!isKnown(id) && !run.isExcused(id)) {
        String near = suggestionsLeft-- > 0 ? nearest(id) : null;
        PathNode place = unresolved.place(i);
        String message =
            place.subject()
                + " refers to the ID "
                + Suggestions.quote(id)
                + ", which no element has"
                + (near == null ? "" : ". Did you mean " + Suggestions.quote(near) + "?");
        run.reporter.report(place, "cvc-id.1", message, unresolved.rule(i));
      }
    }
  }

  private @Nullable String nearest(String id) {
    List<String> known = new ArrayList<>();
    for (int i = 0; ids != null && i < Math.min(ids.size(), MOST_IDS_FOR_SUGGESTIONS); i++) {
      known.add(ids.text(i));
    }
    return Suggestions.nearest(id, known);
  }

  void release() {
    ids = null;
    unresolved = null;
    entities = null;
  }
}
