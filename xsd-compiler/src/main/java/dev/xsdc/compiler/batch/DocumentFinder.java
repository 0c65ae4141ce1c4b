package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.output.IoErrors;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the documents in files, folders and archives. */
public final class DocumentFinder {
  private final String glob;
  private final Predicate<String> matchesGlob;
  private final Expansion expansion;

  /**
   * Creates a finder.
   *
   * @param glob the names to take from folders and archives; null for {@code *.xml} in any case
   * @throws java.util.regex.PatternSyntaxException if that is no glob
   */
  public DocumentFinder(@Nullable String glob, Expansion expansion) {
    this.glob = glob == null ? "*.xml" : glob;
    this.matchesGlob = glob == null ? DocumentFinder::isXml : matcher(glob);
    this.expansion = expansion;
  }

  private static Predicate<String> matcher(String glob) {
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    return name -> {
      try {
        return matcher.matches(Path.of(name));
      } catch (InvalidPathException e) {
        // An archive may hold names that no file here can have.
        return matcher.matches(Path.of(name.replaceAll("[^\\w.-]", "_")));
      }
    };
  }

  private static boolean isXml(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  public String glob() {
    return glob;
  }

  /** The one document that a file is, or those of a {@code .zip} file. Never empty. */
  public List<Document> inFile(Path file) {
    String name = file.toString();
    if (!name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return List.of(single(file, expansion));
    }
    // A glob that picks archives from a folder need not name their entries as well.
    boolean picksArchives = isWanted(file.getFileName().toString());
    try {
      List<Document> entries =
          ZipArchive.entries(file, entry -> isWantedEntry(entry, picksArchives), expansion);
      return entries.isEmpty()
          ? List.of(new Document.Unreadable(name, "no entry of this archive matches " + glob))
          : entries;
    } catch (IOException e) {
      return List.of(new Document.Unreadable(name, IoErrors.reason(e)));
    }
  }

  /** The document that a file is, expanded if its name ends in {@code .gz}. */
  public static Document single(Path file, Expansion expansion) {
    Document document = new Document.OnDisk(file);
    return GzipDocument.isGzip(document.name())
        ? new GzipDocument(document, file.toFile().length(), expansion)
        : document;
  }

  /** The documents at any depth, sorted by file. It follows links, and skips what is hidden. */
  public List<Document> inFolder(Path folder) throws IOException {
    List<Document> documents = new ArrayList<>();
    for (Path file : files(folder)) {
      // A broken link is reported when it is opened; reading a pipe or a device might never end.
      documents.addAll(
          Files.exists(file) && !Files.isRegularFile(file)
              ? List.of(new Document.Unreadable(file.toString(), "it is not a regular file"))
              : inFile(file));
    }
    return documents;
  }

  private List<Path> files(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(folder) && isHidden(inner.getFileName().toString())
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = file.getFileName().toString();
            if (!isHidden(name) && isWanted(name)) {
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

  private boolean isWanted(String name) {
    return matchesGlob.test(name) || matchesGlob.test(GzipDocument.plainName(name));
  }

  private boolean isWantedEntry(String path, boolean anyXml) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return Stream.of(path.split("/", -1)).noneMatch(DocumentFinder::isHidden)
        && (isWanted(name) || (anyXml && isXml(GzipDocument.plainName(name))));
  }

  private static boolean isHidden(String name) {
    return name.startsWith(".") && !name.equals(".") && !name.equals("..");
  }
}
