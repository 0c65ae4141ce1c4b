package dev.xsdc.compiler.javac;

/** Converts between the binary name of a class and the path of its file in a jar. */
public final class ClassFileNames {
  static final String SUFFIX = ".class";

  private ClassFileNames() {}

  public static String pathOf(String className) {
    return className.replace('.', '/') + SUFFIX;
  }

  static String classOf(String path) {
    return path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
  }
}
