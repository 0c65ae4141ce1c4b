package dev.xsdc.compiler.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small schema documents. */
final class Schemas {
  private Schemas() {}

  static Path write(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file, "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n" + body + "</xs:schema>");
  }
}
