package dev.xsdc.runtime.engine.recovery;

import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.xml.Name;
import java.util.HashMap;
import java.util.Map;

/** Finds out, and remembers, which children a type allows more than once. */
public final class Repetitions implements PathNode.Repetition {
  private static final int KEPT = 10_000;

  private final SchemaTables tables;
  private final Map<Long, Boolean> known = new HashMap<>();

  public Repetitions(SchemaTables tables) {
    this.tables = tables;
  }

  @Override
  public boolean mayRepeat(int parentType, Name child) {
    Long key = (long) parentType * Integer.MAX_VALUE + child.id;
    Boolean repeats = known.get(key);
    if (repeats == null) {
      repeats = new ContentProbe(tables, tables.type(parentType).children).mayRepeat(child);
      if (known.size() < KEPT) {
        known.put(key, repeats);
      }
    }
    return repeats;
  }
}
