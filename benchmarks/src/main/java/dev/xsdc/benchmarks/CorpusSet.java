package dev.xsdc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first schema of a set in the manifest, with its valid documents. */
record CorpusSet(
    String name, String version, Path schema, @Nullable Path catalog, List<Path> documents) {
  static CorpusSet read(Path corpus, String name) throws IOException {
    List<String[]> rows =
        Files.readAllLines(corpus.resolve("manifest.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].equals(name) && !row[4].equals("-") && row[5].equals("valid"))
            .toList();
    if (rows.isEmpty()) {
      throw new IOException("the manifest has no valid document in a set " + name);
    }
    String[] first = rows.get(0);
    return new CorpusSet(
        name,
        first[1],
        corpus.resolve(first[2]),
        first[3].equals("-") ? null : corpus.resolve(first[3]),
        rows.stream()
            .filter(row -> row[2].equals(first[2]))
            .map(row -> corpus.resolve(row[4]))
            .toList());
  }

  boolean isXsd10() {
    return version.equals("1.0");
  }

  List<byte[]> contents() throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (Path document : documents) {
      contents.add(Files.readAllBytes(document));
    }
    return contents;
  }

  Path smallestDocument() {
    return Collections.min(documents, Comparator.comparingLong(file -> file.toFile().length()));
  }
}
