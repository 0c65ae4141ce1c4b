package dev.xsdc.compiler.output;

import dev.xsdc.compiler.javac.ClassFileNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a compiled validator into a jar that is the same in any time zone and on any day. */
public final class ValidatorJar {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
  private static final String MANIFEST = "Manifest-Version: 1.0\r\nCreated-By: xsdc\r\n\r\n";

  private ValidatorJar() {}

  /** Writes the classes, given by binary name, to {@code file}. */
  public static void write(Path file, ValidatorName name, Map<String, byte[]> classFiles)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      add(jar, JarFile.MANIFEST_NAME, MANIFEST.getBytes(StandardCharsets.UTF_8));
      add(jar, ProviderSource.INDEX, ProviderIndex.content(List.of(name)));
      for (Map.Entry<String, byte[]> classFile : new TreeMap<>(classFiles).entrySet()) {
        add(jar, ClassFileNames.pathOf(classFile.getKey()), classFile.getValue());
      }
    }
    AtomicFiles.write(file, bytes.toByteArray());
  }

  private static void add(ZipOutputStream jar, String path, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(path);
    entry.setTimeLocal(FIXED_TIME);
    jar.putNextEntry(entry);
    jar.write(content);
    jar.closeEntry();
  }
}
