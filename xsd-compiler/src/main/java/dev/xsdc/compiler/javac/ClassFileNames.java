package dev.xsdc.compiler.javac;

/** Converts between the binary name of a class and the path of its file in a jar. */
public final class ClassFileNames {
  static final String SUFFIX = ".class";

  private ClassFileNames() {}

  public static String pathOf(String className) {
    return className.replace('.', '/') + SUFFIX;
  }

  /** Takes the path of a class file or of a source file. */
  static String classOf(String path) {
    return path.substring(0, path.lastIndexOf('.')).replace('/', '.');
  }

  static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }
}
