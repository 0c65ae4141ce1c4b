package dev.xsdc.compiler.batch;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;

/** Finds the files of a folder, at any depth, by name. */
public final class FileFinder {
  /** XML documents, whatever the case of the extension. */
  public static final String XML = "*.[xX][mM][lL]";

  private FileFinder() {}

  /**
   * The files under {@code folder} whose names match the glob, sorted. It follows links, and skips
   * what is hidden.
   */
  public static List<Path> find(Path folder, String glob) throws IOException {
    PathMatcher wanted = folder.getFileSystem().getPathMatcher("glob:" + glob);
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(folder) && isHidden(inner)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A broken link is kept, to be reported; reading a pipe or a device might never end.
            if (!attributes.isOther() && !isHidden(file) && wanted.matches(file.getFileName())) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            return e instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, e);
          }
        });
    found.sort(Comparator.comparing(Path::toString));
    return found;
  }

  private static boolean isHidden(Path file) {
    return file.getFileName().toString().startsWith(".");
  }
}
