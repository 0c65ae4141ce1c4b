package dev.xsdc.compiler.output;

import dev.xsdc.compiler.options.CompilerOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The catalog that a folder of schemas may have. */
public final class FolderCatalog {
  public static final String FILE_NAME = "catalog.xml";
  public static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  private FolderCatalog() {}

  /** The options with the folder's catalog after their own, if it has one. */
  public static CompilerOptions addTo(CompilerOptions options, Path folder) {
    URI catalog = folder.toAbsolutePath().normalize().resolve(FILE_NAME).toUri();
    if (options.catalogs().contains(catalog) || !isIn(folder)) {
      return options;
    }
    List<URI> catalogs = new ArrayList<>(options.catalogs());
    catalogs.add(catalog);
    return options.withCatalogs(catalogs);
  }

  /**
   * Whether the folder has a {@code catalog.xml} that is an OASIS catalog: many a catalog of books
   * has that name too. One that cannot be read counts, so that the compiler reports it.
   */
  private static boolean isIn(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    try {
      // Dropping the zero bytes turns UTF-16 into ASCII.
      return Files.isRegularFile(file)
          && Files.readString(file, StandardCharsets.ISO_8859_1)
              .replace("\0", "")
              .contains(NAMESPACE);
    } catch (IOException e) {
      return true;
    }
  }
}
