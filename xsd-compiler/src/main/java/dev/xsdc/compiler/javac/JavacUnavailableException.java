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
}
