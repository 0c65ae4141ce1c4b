package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.output.AtomicFiles;
import dev.xsdc.compiler.output.SavedResult;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The files of a cache: one for each key, dropped when it has long gone unused. */
public final class CacheFolder {
  private static final String SUFFIX = ".xsdc-validator";
  private static final Duration IDLE_LIFE = Duration.ofDays(30);

  /** A file's time tells when it was last used, but only to this much: most runs write nothing. */
  private static final Duration USE_PRECISION = Duration.ofDays(1);

  private final Path folder;

  public CacheFolder(Path folder) {
    this.folder = folder;
  }

  public Optional<SavedResult> find(String key) {
    Path file = folder.resolve(key + SUFFIX);
    Optional<SavedResult> found = SavedResult.read(file).filter(result -> result.isCurrent(key));
    if (found.isPresent() && isOlder(file, USE_PRECISION)) {
      try {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      } catch (IOException e) {
        // A cache that can only be read is as good, and nobody drops its files.
      }
    }
    return found;
  }

  public void keep(SavedResult result) throws IOException {
    create();
    result.write(folder.resolve(result.key() + SUFFIX));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "*{" + SUFFIX + "," + AtomicFiles.DRAFT_SUFFIX + "}")) {
      for (Path file : files) {
        if (isOlder(file, IDLE_LIFE)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** The entries are code that this user will run, so the folder is this user's alone. */
  private void create() throws IOException {
    if (!Files.isDirectory(folder)
        && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
  }

  private static boolean isOlder(Path file, Duration age) {
    return Instant.ofEpochMilli(file.toFile().lastModified()).plus(age).isBefore(Instant.now());
  }
}
