package dev.xsdc.compiler.javac;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The classes of generated source. They load on first use, in a class loader of their own, and are
 * collected when nothing refers to them.
 */
public final class CompiledClasses {
  private final ClassFiles files;
  private final ClassLoader loader;

  public CompiledClasses(Map<String, byte[]> classFiles) {
    this(ClassFiles.of(classFiles));
  }

  public CompiledClasses(ClassFiles files) {
    this.files = files;
    loader = new GeneratedClassLoader(files);
  }

  /** The bytes of each class, by its binary name. This waits until all are compiled. */
  public NavigableMap<String, byte[]> classFiles() {
    return Collections.unmodifiableNavigableMap(new TreeMap<>(files.all()));
  }

  /** The class of this binary name. */
  public Class<?> load(String className) {
    try {
      return loader.loadClass(className);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("no class " + className + " was compiled", e);
    }
  }
}
