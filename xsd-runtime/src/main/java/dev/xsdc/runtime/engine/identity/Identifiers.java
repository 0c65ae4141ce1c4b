package dev.xsdc.runtime.engine.identity;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.wording.Suggestions;
import dev.xsdc.runtime.xml.Budget;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The IDs, IDREFs and unparsed entities of a document (cvc-id, and ENTITY in cvc-simple-type). */
public final class Identifiers {
  private static final int MOST_IDS_FOR_SUGGESTIONS = 10_000;
  private static final int MOST_SUGGESTIONS = 20;

  public final RejectedValues rejected = new RejectedValues();

  /** What IDs and keys may hold together. */
  final Budget memory;

  private final Spares spares = new Spares();

  private final DocumentContext document;
  private final Ancestry open;
  private final Reporter reporter;
  private final boolean xsd11;
  private @Nullable KeyText scratch;
  private @Nullable TextTable ids;
  private @Nullable References<Rule> unresolved;

  public Identifiers(DocumentContext document, Ancestry open, Reporter reporter, boolean xsd11) {
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    this.xsd11 = xsd11;
    memory = new Budget(Limit.KEY_MEMORY, document.options);
  }

  public void begin() {
    memory.renew(document.options);
  }

  private KeyText blank() {
    if (scratch == null) {
      scratch = new KeyText();
    }
    return scratch.clear();
  }

  /** Takes a valid value of the innermost open element, or of its attribute. */
  public void add(
      TypeDefinition type, String text, ValueContext context, @Nullable Name attribute, Rule rule) {
    if (type.identifiers == TypeDefinition.ONE_ID) {
      bind(blank().append(text.trim()), attribute, rule);
      return;
    }
    SimpleType simple = requireNonNull(type.value);
    if (simple.builtin() == Builtin.IDREF) {
      refer(blank().append(text.trim()), attribute, rule);
      return;
    }
    for (AtomicValue item : simple.value(text, context).items()) {
      if (item.type() == Builtin.ID) {
        bind(blank().append((String) item.value()), attribute, rule);
      } else if (item.type() == Builtin.IDREF) {
        refer(blank().append((String) item.value()), attribute, rule);
      } else if (item.type() == Builtin.ENTITY
          && !document.hasUnparsedEntity((String) item.value())) {
        String name = (String) item.value();
        String predicate =
            " must name an unparsed entity of the DTD, but is "
                + Suggestions.quote(name)
                + document.unreadDtdNote();
        reporter.report(
            Problem.of(place(attribute), "cvc-simple-type.3", predicate, rule).with("value", name));
      }
    }
  }

  /** Takes the valid value of an attribute whose every value is one ID. */
  public void addId(char[] text, int from, int to, Name attribute, Rule rule) {
    int start = Whitespace.skipLeading(text, from, to);
    bind(blank().append(text, start, Whitespace.skipTrailing(text, start, to)), attribute, rule);
  }

  private void bind(KeyText id, @Nullable Name attribute, Rule rule) {
    // XSD 1.1 binds an ID to the element that has it as an attribute or as a child.
    int owner = xsd11 && attribute == null ? open.depth() - 1 : open.depth();
    if (owner == 0) {
      return;
    }
    if (ids == null) {
      ids = new TextTable();
    }
    int element = open.serial(owner);
    int first = ids.add(id, open.location(), element);
    if (first == TextTable.ABSENT) {
      memory.spend(TextTable.bytesOf(id));
    } else if (!xsd11 || ids.mark(first) != element) {
      String predicate =
          " repeats the ID " + Suggestions.quote(id.toString()) + ids.firstUse(first);
      reporter.report(
          Problem.of(place(attribute), "cvc-id.2", predicate, rule).with("value", id.toString()));
    }
  }

  private void refer(KeyText id, @Nullable Name attribute, Rule rule) {
    if (!isKnown(id)) {
      if (unresolved == null) {
        unresolved = new References<>();
      }
      memory.spend(unresolved.add(rule, id, null, open, attribute));
    }
  }

  private boolean isKnown(KeyText id) {
    return ids != null && ids.indexOf(id) != TextTable.ABSENT;
  }

  private PathNode place(@Nullable Name attribute) {
    return attribute == null ? open.here() : open.here().attribute(attribute);
  }

  /** Reports the references that no ID has answered. */
  public void finish() {
    int suggestionsLeft = MOST_SUGGESTIONS;
    for (int i = 0; unresolved != null && i < unresolved.size(); i++) {
      KeyText key = unresolved.key(i, blank());
      String id = isKnown(key) ? null : key.toString();
      if (id != null && !rejected.contains(id)) {
        String near = suggestionsLeft-- > 0 ? nearest(id) : null;
        String predicate =
            " refers to the ID "
                + Suggestions.quote(id)
                + ", which no element has"
                + (near == null ? "" : ". Did you mean " + Suggestions.quote(near) + "?");
        reporter.report(
            Problem.of(unresolved.place(i), "cvc-id.1", predicate, unresolved.rule(i))
                .with("value", id));
      }
    }
  }

  private @Nullable String nearest(String id) {
    List<String> known = new ArrayList<>();
    for (int i = 0; ids != null && i < Math.min(ids.size(), MOST_IDS_FOR_SUGGESTIONS); i++) {
      known.add(ids.text(i, blank()).toString());
    }
    return Suggestions.nearest(id, known);
  }

  public void release() {
    if (ids != null && ids.size() > 0) {
      ids = spares.recycle(ids);
    }
    unresolved = null;
    rejected.release();
    if (scratch != null) {
      scratch.release();
    }
  }
}
