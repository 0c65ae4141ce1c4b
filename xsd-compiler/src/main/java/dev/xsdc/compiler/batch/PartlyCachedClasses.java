package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.javac.ClassFiles;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The classes that an earlier run needed. If this run needs another, all are compiled anew. */
final class PartlyCachedClasses implements ClassFiles {
  private final Map<String, byte[]> cached;
  private final String prefix;
  private final Supplier<ClassFiles> compiler;
  private @Nullable ClassFiles compiled;

  /** Takes the start that the names of all the validator's classes share. */
  PartlyCachedClasses(Map<String, byte[]> cached, String prefix, Supplier<ClassFiles> compiler) {
    this.cached = cached;
    this.prefix = prefix;
    this.compiler = compiler;
  }

  @Override
  public byte @Nullable [] find(String className) {
    byte[] bytes = cached.get(className);
    return bytes != null || !className.startsWith(prefix) ? bytes : compiled().find(className);
  }

  @Override
  public Map<String, byte[]> all() {
    return compiled().all();
  }

  synchronized boolean hasMissed() {
    return compiled != null;
  }

  private synchronized ClassFiles compiled() {
    if (compiled == null) {
      compiled = compiler.get();
    }
    return compiled;
  }
}
