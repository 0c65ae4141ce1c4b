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
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
      packages = byPackage(read());
    }
    return packages.getOrDefault(packageName, List.of());
  }

  private static Map<String, List<JavaFileObject>> byPackage(Map<String, byte[]> files) {
    Map<String, List<JavaFileObject>> result = new HashMap<>();
    files.forEach(
        (path, bytes) -> {
          String className = ClassFileNames.classOf(path);
          String packageName = className.substring(0, className.lastIndexOf('.'));
          result
              .computeIfAbsent(packageName, unused -> new ArrayList<>())
              .add(new MemoryFiles.LibraryClass(className, bytes));
        });
    return result;
  }

  private static Map<String, byte[]> read() throws IOException {
    URL landmark = LANDMARK.getResource(LANDMARK.getSimpleName() + ClassFileNames.SUFFIX);
    if (landmark == null) {
      throw new IOException("the class files of xsd-runtime cannot be read");
    }
    try {
      return landmark.openConnection() instanceof JarURLConnection jar
          ? readJar(jar)
          : readFolder(Path.of(landmark.toURI()));
    } catch (URISyntaxException e) {
      throw new IOException("the class files of xsd-runtime cannot be read at " + landmark, e);
    }
  }

  private static Map<String, byte[]> readJar(JarURLConnection connection) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (isRuntimeClass(entry.getName())) {
          try (InputStream in = jar.getInputStream(entry)) {
            files.put(entry.getName(), in.readAllBytes());
          }
        }
      }
    }
    return files;
  }

  private static Map<String, byte[]> readFolder(Path landmark) throws IOException {
    int depth = Path.of(ClassFileNames.pathOf(LANDMARK.getName())).getNameCount();
    Path top = landmark.resolve("../".repeat(depth)).normalize();
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(top.resolve(ROOT))) {
      for (Path file : walk.toList()) {
        String path =
            top.relativize(file).toString().replace(top.getFileSystem().getSeparator(), "/");
        if (isRuntimeClass(path)) {
          files.put(path, Files.readAllBytes(file));
        }
      }
    }
    return files;
  }

  private static boolean isRuntimeClass(String path) {
    return path.startsWith(ROOT) && path.endsWith(ClassFileNames.SUFFIX);
  }
}
