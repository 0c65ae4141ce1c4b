package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a document's DTD declares, as far as it bears on reading the document. */
public final class Dtd {
  public final EntityStack stack;
  public final ReferenceReader references;

  final Map<String, Entity> entities = new HashMap<>();
  final boolean isStandalone;

  /** Whether there is an external subset, or a reference to a parameter entity. */
  boolean hasOutsideParts;

  private final Map<String, AttributeList> attributeLists = new HashMap<>();

  /** An empty one, as a document without a DOCTYPE has. */
  public Dtd(Lexer text, DocumentContext document, boolean isStandalone) {
    this.isStandalone = isStandalone;
    stack = new EntityStack(text, document);
    references = new ReferenceReader(text, document, this);
  }

  public boolean declaresAttributes() {
    return !attributeLists.isEmpty();
  }

  public @Nullable AttributeList attributesOf(Name element) {
    return attributeLists.get(element.written);
  }

  AttributeList listFor(String element) {
    AttributeList list = attributeLists.get(element);
    if (list == null) {
      list = new AttributeList();
      attributeLists.put(element, list);
    }
    return list;
  }

  /** Whether a reference to an undeclared entity is not even well-formed (4.1, Entity Declared). */
  boolean mustDeclareEntities() {
    return isStandalone || !hasOutsideParts;
  }
}
