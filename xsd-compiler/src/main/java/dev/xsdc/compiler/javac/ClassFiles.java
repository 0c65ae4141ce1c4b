package dev.xsdc.compiler.javac;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the bytes of generated classes come from. */
public interface ClassFiles {
  /** The class of this binary name, compiled now if need be; null if it is no generated class. */
  byte @Nullable [] find(String className);

  /** All classes by their binary names. This waits until they are compiled. */
  Map<String, byte[]> all();

  /** The classes that are compiled by now. */
  default Map<String, byte[]> soFar() {
    return all();
  }

  /** Classes that are all there. */
  static ClassFiles of(Map<String, byte[]> classFiles) {
    Map<String, byte[]> all = Map.copyOf(classFiles);
    return new ClassFiles() {
      @Override
      public byte @Nullable [] find(String className) {
        return all.get(className);
      }

      @Override
      public Map<String, byte[]> all() {
        return all;
      }
    };
  }
}
