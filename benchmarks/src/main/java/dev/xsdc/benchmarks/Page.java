package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Markdown page with generated parts, each between two comments that name it. */
record Page(Path file) {
  /** Puts the text in the page; a part that the page lacks is added at the end. */
  void replace(String part, String text) throws IOException {
    String open = "<!-- " + part + " -->\n";
    String close = "<!-- /" + part + " -->\n";
    String page = Files.exists(file) ? Files.readString(file) : "";
    if (!page.contains(open)) {
      page += open + close;
    }
    int start = page.indexOf(open) + open.length();
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    Files.writeString(
        file, page.substring(0, start) + text + page.substring(page.indexOf(close, start)));
  }
}
