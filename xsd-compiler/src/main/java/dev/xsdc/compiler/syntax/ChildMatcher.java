package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Matches the children of one element to the slots of its rule. */
final class ChildMatcher {
  /** A child, with the production to check it by; null if it has none here. */
  record Child(XmlElement element, @Nullable Production production) {}

  private final XmlElement parent;
  private final List<ElementRule.Slot> slots;
  private final boolean xsd11;
  private final Faults faults;
  private final @Nullable XmlElement[] fillers;
  private int current;
  private boolean failed;

  private ChildMatcher(XmlElement parent, Production production, boolean xsd11, Faults faults) {
    this.parent = parent;
    this.slots = Grammar.rule(production).slots();
    this.xsd11 = xsd11;
    this.faults = faults;
    this.fillers = new XmlElement[slots.size()];
  }

  static List<Child> match(XmlElement parent, Production production, boolean xsd11, Faults faults) {
    Location text = parent.textLocation();
    if (text != null) {
      faults.add(text, Faults.CONTENT, "text is not allowed in " + parent.tag());
    }
    ChildMatcher matcher = new ChildMatcher(parent, production, xsd11, faults);
    List<Child> children = new ArrayList<>();
    for (XmlElement child : parent.children()) {
      children.add(new Child(child, matcher.accept(child)));
    }
    matcher.finish();
    return children;
  }

  private @Nullable Production accept(XmlElement child) {
    for (int i = current; i < slots.size(); i++) {
      Production production = slots.get(i).match(child);
      if (production != null && (fillers[i] == null || slots.get(i).repeats())) {
        if (production.needs11() && !xsd11) {
          fail(
              child,
              Wording.NEEDS_1_1_CODE,
              child.tag() + " in " + parent.tag() + Wording.NEEDS_1_1);
          return null;
        }
        current = i;
        if (fillers[i] == null) {
          fillers[i] = child;
        }
        return production;
      }
    }
    return reject(child);
  }

  /** A child that is only out of place is still checked, for the errors of its own. */
  private @Nullable Production reject(XmlElement child) {
    for (int i = 0; i <= current && i < slots.size(); i++) {
      Production production = slots.get(i).match(child);
      if (production != null) {
        XmlElement rival = slots.get(i).repeats() ? null : fillers[i];
        XmlElement other = Objects.requireNonNull(rival != null ? rival : fillers[current]);
        String problem =
            rival == null
                ? "%s must come before %s in %s".formatted(child.tag(), other.tag(), parent.tag())
                : rival.localName().equals(child.localName())
                    ? "%s may have only one %s".formatted(parent.tag(), child.tag())
                    : "%s may have %s or %s, but not both"
                        .formatted(parent.tag(), rival.tag(), child.tag());
        fail(
            child,
            Faults.CONTENT,
            problem,
            new Diagnostic.Note(other.location(), "the earlier " + other.tag()));
        return production.needs11() && !xsd11 ? null : production;
      }
    }
    fail(child, Faults.CONTENT, child.tag() + " is not allowed in " + parent.tag() + advice(child));
    return null;
  }

  private String advice(XmlElement child) {
    if (!child.namespace().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
      boolean facet = parent.is("restriction") && !child.namespace().isEmpty();
      return ": it is in %s, not in that of XML Schema%s"
          .formatted(
              Wording.namespace(child.namespace()),
              facet ? "; guard another processor's facet with vc:facetAvailable" : "");
    }
    List<String> allowed = names(slots);
    String suggestion = Wording.didYouMean(child.localName(), allowed);
    return suggestion.isEmpty() ? "; expected " + tags(allowed) : suggestion;
  }

  private void finish() {
    for (int i = 0; i < slots.size() && !failed; i++) {
      if (slots.get(i).required() && fillers[i] == null) {
        fail(parent, Faults.CONTENT, parent.tag() + " needs " + tags(names(List.of(slots.get(i)))));
      }
    }
  }

  private List<String> names(List<ElementRule.Slot> among) {
    return among.stream()
        .flatMap(slot -> slot.choices().stream())
        .filter(production -> xsd11 || !production.needs11())
        .map(Production::elementName)
        .distinct()
        .toList();
  }

  private static String tags(List<String> names) {
    return Wording.alternatives(names.stream().map(name -> "<" + name + ">").toList());
  }

  private void fail(XmlElement at, String code, String message, Diagnostic.Note... notes) {
    failed = true;
    faults.add(at.location(), code, message, notes);
  }
}
