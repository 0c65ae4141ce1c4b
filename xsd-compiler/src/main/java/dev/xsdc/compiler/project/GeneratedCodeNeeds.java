package dev.xsdc.compiler.project;

import dev.xsdc.runtime.spi.SchemaTables;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a project must offer generated code, checked before javac gives hundreds of errors. */
public final class GeneratedCodeNeeds {
  /** The oldest Java that generated code and the runtime are written for. */
  public static final int JAVA = 17;

  private GeneratedCodeNeeds() {}

  /**
   * Checks that the class path has a runtime, and one that is new enough.
   *
   * @param version the plugin's
   * @param dependency how this build tool declares the runtime of that version
   */
  public static void checkRuntime(List<Path> classPath, String version, String dependency)
      throws IOException, BuildFailure {
    List<URL> entries = new ArrayList<>();
    for (Path entry : classPath) {
      entries.add(entry.toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> tables = loader.loadClass(SchemaTables.class.getName());
      int format = tables.getField("FORMAT").getInt(null);
      if (format < SchemaTables.FORMAT) {
        throw new BuildFailure(
            ("xsdc %s generates code of format %d, but the project has xsd-runtime %s, which runs"
                    + " formats up to %d. Use this dependency:%n%s")
                .formatted(
                    version,
                    SchemaTables.FORMAT,
                    Objects.requireNonNullElse(
                        tables.getPackage().getImplementationVersion(), "of an unknown version"),
                    format,
                    dependency));
      }
    } catch (ClassNotFoundException e) {
      throw new BuildFailure(
          "The generated code needs xsd-runtime to compile and to run. Add this dependency:%n%s"
              .formatted(dependency));
    } catch (UnsupportedClassVersionError e) {
      // A runtime for a newer Java than this plugin's is a later release.
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BuildFailure("The project's xsd-runtime is damaged: " + e);
    }
  }

  /**
   * Checks the Java that the project compiles for.
   *
   * @param level such as {@code 1.8} or {@code 21}; anything else is left to javac
   * @param setting how this build tool sets it to {@link #JAVA}
   */
  public static void checkJava(String level, String setting) throws BuildFailure {
    String number = level.strip().replaceFirst("^1\\.", "");
    if (number.matches("[0-9]{1,2}") && Integer.parseInt(number) < JAVA) {
      throw new BuildFailure(
          "The generated code needs Java %d or later, but the project compiles for Java %s. Set:%n%s"
              .formatted(JAVA, number, setting));
    }
  }
}
