package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.Addresses;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.Uris;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns arguments into files, with a plain message where that fails. */
final class PathArguments {
  private PathArguments() {}

  static Path parse(String argument) {
    if (argument.isEmpty()) {
      throw new InvalidPathException(argument, "a file name is empty");
    }
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw new InvalidPathException(
          argument, "this file name cannot be used here (if it has accents, set LC_ALL=C.UTF-8)");
    }
  }

  /** A schema document or a catalog: an address, or a file, which must then be readable. */
  static SchemaInput input(String argument) throws IOException, UsageException {
    if (Addresses.isAddress(argument)) {
      try {
        return SchemaInput.of(Uris.parse(argument));
      } catch (URISyntaxException e) {
        throw new UsageException(argument + ": it is not a valid address");
      }
    }
    Path file = parse(argument);
    if (Files.isDirectory(file)) {
      throw new UsageException(file + ": it is a folder, where a file is needed");
    }
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    return SchemaInput.of(file);
  }

  static List<SchemaInput> inputs(List<String> arguments) throws IOException, UsageException {
    List<SchemaInput> inputs = new ArrayList<>();
    for (String argument : arguments) {
      inputs.add(input(argument));
    }
    return inputs;
  }

  static List<URI> addresses(List<String> arguments) throws IOException, UsageException {
    return inputs(arguments).stream().map(SchemaInput::uri).toList();
  }
}
