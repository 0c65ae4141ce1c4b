package dev.xsdc.compiler.project;

import dev.xsdc.compiler.batch.Addresses;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.Uris;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the schemas and catalogs that a configuration names.
 *
 * @param folder where relative paths start
 * @param classPath the jars and folders of the dependencies
 */
record SchemaLocator(Path folder, List<Path> classPath) {
  static final String CLASS_PATH = "classpath:";

  List<SchemaInput> findAll(List<String> locations) throws IOException, BuildFailure {
    List<SchemaInput> found = new ArrayList<>();
    for (String location : locations) {
      found.add(find(location));
    }
    return found;
  }

  private SchemaInput find(@Nullable String location) throws IOException, BuildFailure {
    if (location == null || location.isEmpty()) {
      throw new BuildFailure("the location of a schema or catalog is empty");
    }
    try {
      if (location.startsWith(CLASS_PATH)) {
        return inDependency(location.substring(CLASS_PATH.length()).replaceFirst("^/+", ""));
      }
      if (Addresses.isAddress(location)) {
        return SchemaInput.of(Uris.parse(location));
      }
    } catch (URISyntaxException e) {
      throw new BuildFailure(location + " is not a valid address");
    }
    Path file = folder.resolve(location).normalize();
    if (!Files.isRegularFile(file)) {
      throw new BuildFailure(
          "there is no file "
              + location
              + " in "
              + folder
              + "; for a file in a dependency, write "
              + CLASS_PATH
              + " before its path");
    }
    return SchemaInput.of(file);
  }

  private SchemaInput inDependency(String name) throws IOException, BuildFailure {
    for (Path entry : classPath) {
      if (Files.isDirectory(entry) && Files.isRegularFile(entry.resolve(name))) {
        return SchemaInput.of(entry.resolve(name));
      }
      if (Files.isRegularFile(entry) && archiveHolds(entry, name)) {
        return SchemaInput.of(Addresses.ofEntry(entry, name));
      }
    }
    throw new BuildFailure("no dependency of the project or of the plugin holds " + name);
  }

  private static boolean archiveHolds(Path archive, String name) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.getEntry(name) != null;
    } catch (ZipException notAnArchive) {
      return false;
    }
  }
}
