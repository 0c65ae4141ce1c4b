package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Document;
import dev.xsdc.compiler.batch.FileFinder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;

/**
 * Turns the arguments of {@code validate} into documents.
 *
 * @param include the glob that files in folders must match
 */
record DocumentArguments(InputStream standardInput, String include) {
  /** Each document once, in the order given. A missing file stays, to be reported with the rest. */
  List<Document> expand(List<String> arguments) throws IOException, UsageException {
    Set<Document> documents = new LinkedHashSet<>();
    Document piped = new Document.Piped("<stdin>", () -> standardInput);
    for (String argument : arguments) {
      if (argument.equals("-")) {
        documents.add(piped);
      } else {
        files(PathArguments.parse(argument))
            .forEach(file -> documents.add(new Document.OnDisk(file)));
      }
    }
    return List.copyOf(documents);
  }

  private List<Path> files(Path path) throws IOException, UsageException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try {
      List<Path> files = FileFinder.find(path, include);
      if (files.isEmpty()) {
        // "All valid" would hide a mistyped folder from a script.
        throw new UsageException(
            path
                + ": no file in this folder matches "
                + (include.equals(FileFinder.XML) ? "*.xml" : include)
                + "; choose others with --include");
      }
      return files;
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          "--include " + include + " is not a valid glob: " + e.getDescription());
    }
  }
}
