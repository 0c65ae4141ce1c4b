package dev.xsdc.runtime.engine.recovery;

import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** How messages name the elements that a content model expects. */
public final class ContentPhrases {
  private final SchemaTables tables;
  private final Namespaces namespaces;

  public ContentPhrases(SchemaTables tables, Namespaces namespaces) {
    this.tables = tables;
    this.namespaces = namespaces;
  }

  public String tag(int symbol) {
    return "<" + namespaces.show(tables.name(symbol), false) + ">";
  }

  List<String> tags(List<ContentProbe.Term> terms) {
    Set<String> tags = new LinkedHashSet<>();
    for (ContentProbe.Term term : terms) {
      Wildcard wildcard = term.wildcard();
      tags.add(wildcard == null ? tag(term.symbol()) : Phrases.any(wildcard, "element"));
    }
    return new ArrayList<>(tags);
  }

  /** The children of a gap; a run of equal ones is counted. */
  String missing(ContentProbe probe, ContentProbe.Gap gap) {
    List<String> steps = new ArrayList<>();
    for (List<ContentProbe.Term> step :
        gap.steps().subList(0, Math.min(gap.steps().size(), 1000))) {
      List<String> choices = tags(probe.concrete(step));
      steps.add((choices.size() > 1 ? "one of " : "") + Phrases.list(choices, "or"));
    }
    List<String> runs = new ArrayList<>();
    for (int start = 0, end = 1; start < steps.size(); start = end++) {
      while (end < steps.size() && steps.get(end).equals(steps.get(start))) {
        end++;
      }
      runs.add(
          end - start == 1
              ? steps.get(start)
              : steps.get(start) + " (" + (end - start) + " times)");
    }
    return Phrases.list(runs, "and");
  }

  /** The message for a name that is none of the candidates, with the one that may be meant. */
  public String unknown(Name name, String fault, List<QName> candidates, boolean lists) {
    List<String> tags = new ArrayList<>();
    for (QName candidate : lists ? candidates : List.<QName>of()) {
      tags.add("<" + namespaces.show(candidate, false) + ">");
    }
    String expected = tags.isEmpty() ? "" : "; expected " + Phrases.list(tags, "or");
    return mistaken(
        name, fault + expected, Phrases.meant(name.namespace, name.localName, candidates));
  }

  String mistaken(Name name, String fault, @Nullable QName meant) {
    if (meant == null || !Phrases.xincludeNote(name).isEmpty()) {
      return name.tag() + fault + Phrases.xincludeNote(name);
    }
    String spelled = namespaces.spell(meant, false);
    if (meant.getLocalPart().equals(name.localName)) {
      return name.tag()
          + Phrases.wrongNamespace(name.namespace, meant.getNamespaceURI())
          + (spelled == null ? "" : ". Did you mean <" + spelled + ">?");
    }
    return name.tag() + fault + ". Did you mean <" + (spelled == null ? meant : spelled) + ">?";
  }
}
