package dev.xsdc.compiler.javac;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The output of one run of javac. Its classes load on first use, in a class loader of their own,
 * and are collected when nothing refers to them.
 */
public final class CompiledClasses {
  private final NavigableMap<String, byte[]> classFiles;
  private final ClassLoader loader;

  public CompiledClasses(Map<String, byte[]> classFiles) {
    this.classFiles = Collections.unmodifiableNavigableMap(new TreeMap<>(classFiles));
    this.loader = new GeneratedClassLoader(this.classFiles::get);
  }

  /** The bytes of each class, by its binary name. */
  public NavigableMap<String, byte[]> classFiles() {
    return classFiles;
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
