package dev.xsdc.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Source files by path. The text of each is written whenever it is asked for, and not before. */
final class DeferredSources extends AbstractMap<String, String> {
  private final Map<String, Supplier<String>> writers;

  DeferredSources(Map<String, Supplier<String>> writers) {
    this.writers = Collections.unmodifiableMap(writers);
  }

  /** The emitters behind the writers are not thread-safe. */
  @Override
  public synchronized @Nullable String get(@Nullable Object path) {
    Supplier<String> writer = writers.get(path);
    return writer == null ? null : writer.get();
  }

  @Override
  public boolean containsKey(@Nullable Object path) {
    return writers.containsKey(path);
  }

  @Override
  public int size() {
    return writers.size();
  }

  @Override
  public Set<String> keySet() {
    return writers.keySet();
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    Map<String, String> all = new LinkedHashMap<>();
    keySet().forEach(path -> all.put(path, requireNonNull(get(path))));
    return Collections.unmodifiableMap(all).entrySet();
  }
}
