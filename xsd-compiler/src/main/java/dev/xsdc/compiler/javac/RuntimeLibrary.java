package dev.xsdc.compiler.javac;

import dev.xsdc.runtime.spi.value.Builtin;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * The class files of xsd-runtime. They are found through the class loader, since {@code
 * java.class.path} does not name them inside Maven, a servlet container or a nested jar.
 */
final class RuntimeLibrary {
  private static final String ROOT = "dev/xsdc/runtime/";
  private static final Class<?> LANDMARK = Builtin.class;

  private static @Nullable Map<String, List<JavaFileObject>> packages;

  private RuntimeLibrary() {}

  static synchronized List<JavaFileObject> classesOf(String packageName) throws IOException {
    if (packages == null) {
      packages = byPackage(list());
    }
    return packages.getOrDefault(packageName, List.of());
  }

  static byte[] read(String path) throws IOException {
    try (InputStream in = LANDMARK.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw new IOException("the class file " + path + " of xsd-runtime cannot be read");
      }
      return in.readAllBytes();
    }
  }

  private static Map<String, List<JavaFileObject>> byPackage(List<String> paths) {
    Map<String, List<JavaFileObject>> result = new HashMap<>();
    for (String path : paths) {
      if (isRuntimeClass(path)) {
        MemoryFiles.LibraryClass file = new MemoryFiles.LibraryClass(path);
        result.computeIfAbsent(file.packageName(), unused -> new ArrayList<>()).add(file);
      }
    }
    return result;
  }

  private static List<String> list() throws IOException {
    URL landmark = LANDMARK.getResource(LANDMARK.getSimpleName() + ClassFileNames.SUFFIX);
    if (landmark == null) {
      throw new IOException("the class files of xsd-runtime cannot be read");
    }
    try {
      return landmark.openConnection() instanceof JarURLConnection jar
          ? listJar(jar)
          : listFolder(Path.of(landmark.toURI()));
    } catch (URISyntaxException e) {
      throw new IOException("the class files of xsd-runtime cannot be read at " + landmark, e);
    }
  }

  private static List<String> listJar(JarURLConnection connection) throws IOException {
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      return jar.stream().map(JarEntry::getName).toList();
    }
  }

  private static List<String> listFolder(Path landmark) throws IOException {
    int depth = Path.of(ClassFileNames.pathOf(LANDMARK.getName())).getNameCount();
    Path top = landmark.resolve("../".repeat(depth)).normalize();
    String separator = top.getFileSystem().getSeparator();
    try (Stream<Path> walk = Files.walk(top.resolve(ROOT))) {
      return walk.map(file -> top.relativize(file).toString().replace(separator, "/")).toList();
    }
  }

  private static boolean isRuntimeClass(String path) {
    return path.startsWith(ROOT) && path.endsWith(ClassFileNames.SUFFIX);
  }
}
