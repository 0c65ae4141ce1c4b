package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Document;
import dev.xsdc.compiler.batch.DocumentFinder;
import dev.xsdc.compiler.batch.Expansion;
import dev.xsdc.compiler.report.DocumentReport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the arguments of {@code validate} into documents.
 *
 * @param include the glob that names in folders and archives must match; null for the default
 */
record DocumentArguments(InputStream standardInput, @Nullable String include, Expansion expansion) {
  /** Each document once, in the order given. A missing file stays, to be reported with the rest. */
  List<Document> expand(List<String> arguments) throws IOException, UsageException {
    DocumentFinder finder = finder();
    List<Document> documents = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (String argument : arguments) {
      for (Document document : find(argument, finder)) {
        if (names.add(document.name())) {
          documents.add(document);
        }
      }
    }
    return documents;
  }

  private DocumentFinder finder() throws UsageException {
    try {
      return new DocumentFinder(include, expansion);
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          "--include " + include + " is not a valid glob: " + e.getDescription());
    }
  }

  private List<Document> find(String argument, DocumentFinder finder)
      throws IOException, UsageException {
    if (argument.equals("-")) {
      return List.of(new Document.Piped(DocumentReport.STANDARD_INPUT, () -> standardInput));
    }
    Path path = PathArguments.parse(argument);
    List<Document> documents =
        Files.isDirectory(path) ? finder.inFolder(path) : finder.inFile(path);
    if (documents.isEmpty()) {
      // "All valid" would hide a mistyped folder from a script.
      throw new UsageException(
          path
              + ": no file in this folder matches "
              + finder.glob()
              + "; choose others with --include");
    }
    return documents;
  }
}
