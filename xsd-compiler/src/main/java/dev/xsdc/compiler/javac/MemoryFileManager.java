package dev.xsdc.compiler.javac;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac the JDK, the runtime library and generated source, and nothing else. */
final class MemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final List<MemoryFiles.Source> sourcePath;
  private final BiConsumer<String, byte[]> output;

  /** Takes the files that javac may compile besides those that it is given. */
  MemoryFileManager(
      StandardJavaFileManager standard,
      List<MemoryFiles.Source> sourcePath,
      BiConsumer<String, byte[]> output)
      throws IOException {
    super(standard);
    this.sourcePath = sourcePath;
    this.output = output;
    standard.setLocation(StandardLocation.CLASS_PATH, List.of());
  }

  @Override
  public Iterable<JavaFileObject> list(
      JavaFileManager.Location location,
      String packageName,
      Set<JavaFileObject.Kind> kinds,
      boolean recurse)
      throws IOException {
    if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
      List<JavaFileObject> files = new ArrayList<>(RuntimeLibrary.classesOf(packageName));
      for (MemoryFiles.Source source : sourcePath) {
        if (source.packageName().equals(packageName)) {
          files.add(source);
        }
      }
      return files;
    }
    return super.list(location, packageName, kinds, recurse);
  }

  @Override
  public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
    return file instanceof MemoryFiles.Input input
        ? input.className()
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      JavaFileManager.Location location,
      String className,
      JavaFileObject.Kind kind,
      FileObject sibling) {
    return MemoryFiles.output(className, bytes -> output.accept(className, bytes));
  }
}
