package dev.xsdc.compiler.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader, or the run after a crash, sees the old content or the new. */
public final class AtomicFiles {
  /** The ending of a file that is still being written, or that a killed process left behind. */
  public static final String DRAFT_SUFFIX = ".xsdc-tmp";

  private AtomicFiles() {}

  /**
   * Replaces the file, or the one that it links to, making its folder if need be. A file that
   * already agrees is not touched.
   */
  public static void write(Path file, byte[] content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": it is a folder");
    }
    if (holds(file, content)) {
      return;
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A rename would put a file in the place of this pipe or device.
      Files.write(file, content);
      return;
    }
    Path target = exists && Files.isSymbolicLink(file) ? file.toRealPath() : file;
    Path draft = draft(target, content);
    try {
      publish(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * Writes files below a folder, in order, once all have been drafted. It follows no link out of
   * the folder.
   */
  public static void writeAll(Path folder, Map<Path, byte[]> files) throws IOException {
    for (Path file : files.keySet()) {
      requirePlaceIn(folder, file, files.keySet());
    }
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        if (!holds(file.getKey(), file.getValue())) {
          drafts.put(file.getKey(), draft(file.getKey(), file.getValue()));
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        publish(draft.getValue(), draft.getKey());
      }
    } finally {
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void requirePlaceIn(Path folder, Path file, Set<Path> others) throws IOException {
    if (!file.normalize().startsWith(folder) || Files.isDirectory(file)) {
      throw new IOException(file + ": no file can be written here");
    }
    for (Path above = file.getParent();
        above != null && !above.equals(folder);
        above = above.getParent()) {
      if (others.contains(above) || Files.isRegularFile(above)) {
        throw new NotDirectoryException(above.toString());
      }
      if (Files.isSymbolicLink(above) && !above.toRealPath().startsWith(folder.toRealPath())) {
        throw new IOException(above + ": this link leads out of " + folder);
      }
    }
  }

  static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  /** Writes the content beside the file, where a rename cannot cross file systems. */
  static Path draft(Path file, byte[] content) throws IOException {
    // Files.createTempFile would keep other users from reading the result.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.toAbsolutePath().resolveSibling("." + unique + DRAFT_SUFFIX);
    createFolder(Objects.requireNonNull(draft.getParent()));
    try {
      return Files.write(draft, content, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  static void publish(Path draft, Path file) throws IOException {
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Unlike {@link Files#createDirectories} on Java 17, accepts a link to a folder. */
  static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
