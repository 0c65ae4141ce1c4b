package dev.xsdc.compatibility;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The jars of one build of xsdc, in one folder. */
record Build(Path folder) {
  static final String RUNTIME = "xsd-runtime.jar";
  static final String COMPILER = "xsd-compiler.jar";
  static final String PLUGIN = "xsd-maven-plugin.jar";
  static final String COMMAND_LINE = "xsdc.jar";

  Path jar(String name) throws IOException {
    Path jar = folder.resolve(name);
    if (!Files.exists(jar)) {
      throw new IOException(name + " is not built; run mvn package -DskipTests");
    }
    return jar;
  }

  byte[] read(String jar, String entry) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar(jar))) {
      return Files.readAllBytes(files.getPath(entry));
    }
  }
}
