package dev.xsdc.compiler.javac;

/** The Java installation is a runtime only, so generated source cannot be compiled here. */
public final class JavacUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  JavacUnavailableException() {
    super(
        "compiling a schema at run time needs a Java compiler, and this Java installation has"
            + " none (module jdk.compiler); run on a JDK, or generate the validator at build time"
            + " with dev.xsdc:xsd-maven-plugin");
  }

  /**
   * Call this before generating what javac is to compile: a small image may also lack the module
   * {@code java.compiler}, without which the generator does not even load.
   */
  public static void throwIfUnavailable() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new JavacUnavailableException();
    }
  }
}
