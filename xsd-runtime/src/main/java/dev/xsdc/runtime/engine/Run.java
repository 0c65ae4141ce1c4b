package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;

/** What all parts of an engine share while they validate a document. */
final class Run {
  final SchemaTables tables;
  final Names names;
  final OpenElements open;
  final Namespaces namespaces = new Namespaces();
  final Values values = new Values(this, null);
  final Reporter reporter = new Reporter(this);
  ValidationOptions options = ValidationOptions.defaults();
  @Nullable Locator locator;

  /** The estimated bytes that keys and IDs hold. */
  private long keyMemory;

  private int keyMemoryLimit;
  private long startedAt;

  /** Values that an error has kept out of the tables: references to them are not reported. */
  private @Nullable Set<String> excused;

  private @Nullable Set<List<String>> mixUps;

  Run(SchemaTables tables) {
    this.tables = tables;
    names = new Names(tables.names());
    open = new OpenElements(names);
  }

  void begin(ValidationOptions options) {
    this.options = options;
    startedAt = 0;
    keyMemory = 0;
    keyMemoryLimit = options.limit(Limit.KEY_MEMORY);
    open.begin(options.limit(Limit.DEPTH));
  }

  /** The same time throughout a document. */
  long currentMillis() {
    if (startedAt == 0) {
      startedAt = System.currentTimeMillis();
    }
    return startedAt;
  }

  int line() {
    return locator == null ? -1 : locator.getLineNumber();
  }

  int column() {
    return locator == null ? -1 : locator.getColumnNumber();
  }

  TypeDefinition type(Frame frame) {
    return tables.type(frame.type);
  }

  @Nullable ElementDeclaration declaration(Frame frame) {
    return frame.declaration < 0 ? null : tables.element(frame.declaration);
  }

  /** The rule that an error about an element cites: its type's, unless that is built in. */
  Rule rule(Frame frame) {
    Rule rule = type(frame).rule;
    ElementDeclaration declaration = declaration(frame);
    return rule.file() == null && declaration != null ? declaration.rule : rule;
  }

  /** Accounts for memory that keys or IDs take, or give back. */
  void hold(long bytes) {
    keyMemory += bytes;
    if (keyMemory > keyMemoryLimit) {
      throw Limit.KEY_MEMORY.exceeded(keyMemoryLimit);
    }
  }

  void excuse(String value) {
    if (excused == null) {
      excused = new HashSet<>();
    }
    if (excused.size() < 10_000 && value.length() < 200) {
      excused.add(value.trim());
    }
  }

  boolean isExcused(String value) {
    return excused != null && excused.contains(value.trim());
  }

  /** Whether this is the first name in one namespace that belongs in the other. */
  boolean isFirstMixUp(String actual, String wanted) {
    if (mixUps == null) {
      mixUps = new HashSet<>();
    }
    return mixUps.size() > 1000 || mixUps.add(List.of(actual, wanted));
  }

  void release() {
    mixUps = null;
    locator = null;
    excused = null;
    open.release();
    names.release();
    namespaces.release();
    values.release();
    reporter.release();
  }
}
