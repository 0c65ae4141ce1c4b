package dev.xsdc.compiler.javac;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac the JDK and the runtime library, and nothing else; keeps what javac writes. */
final class MemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, byte[]> output = new HashMap<>();

  MemoryFileManager(StandardJavaFileManager standard) throws IOException {
    super(standard);
    standard.setLocation(StandardLocation.CLASS_PATH, List.of());
  }

  Map<String, byte[]> output() {
    return output;
  }

  @Override
  public Iterable<JavaFileObject> list(
      JavaFileManager.Location location,
      String packageName,
      Set<JavaFileObject.Kind> kinds,
      boolean recurse)
      throws IOException {
    if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
      return RuntimeLibrary.classesOf(packageName);
    }
    return super.list(location, packageName, kinds, recurse);
  }

  @Override
  public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
    return file instanceof MemoryFiles.LibraryClass libraryClass
        ? libraryClass.className()
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      JavaFileManager.Location location,
      String className,
      JavaFileObject.Kind kind,
      FileObject sibling) {
    return MemoryFiles.output(className, bytes -> output.put(className, bytes));
  }
}
