package dev.xsdc.runtime.engine.recovery;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.xml.DocumentContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the {@link Repair}s of one document share. */
public final class Recovery {
  private static final int MOST_MIX_UPS = 1000;

  final SchemaTables tables;
  final DocumentContext document;
  final Ancestry open;
  final Reporter reporter;
  final ContentPhrases phrases;
  private final Set<List<String>> mixUps = new HashSet<>();

  public Recovery(SchemaTables tables, DocumentContext document, Ancestry open, Reporter reporter) {
    this.tables = tables;
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    phrases = new ContentPhrases(tables, document.namespaces);
  }

  /** Whether this is the first name in one namespace that belongs in the other. */
  boolean isFirstMixUp(String actual, String wanted) {
    return mixUps.size() > MOST_MIX_UPS || mixUps.add(List.of(actual, wanted));
  }
}
