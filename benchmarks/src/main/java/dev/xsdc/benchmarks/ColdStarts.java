package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole processes that read the smallest document of a set. */
final class ColdStarts {
  private static final int ROUNDS = 15;
  private static final int PEER_ROUNDS = 5;

  private final Workshop workshop;
  private final Path launcher;

  ColdStarts(Workshop workshop) throws IOException {
    this.workshop = workshop;
    launcher = workshop.folder.resolve("launcher.jar");
    String entry = OneDocument.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(launcher));
        InputStream bytes = requireNonNull(OneDocument.class.getResourceAsStream("/" + entry))) {
      jar.putNextEntry(new JarEntry(entry));
      bytes.transferTo(jar);
    }
  }

  String report(List<String> sets) throws IOException, InterruptedException {
    Table table = new Table("Milliseconds", "Parse only", "xsdc", "JDK validator");

    for (String name : sets) {
      CorpusSet set = workshop.set(name);
      List<Path> jars = List.of(workshop.build(set), Processes.home(CompiledSchema.class));

      List<Double> parse = new ArrayList<>();
      List<Double> xsdc = new ArrayList<>();

      for (int round = 0; round < ROUNDS; round++) {
        parse.add(seconds(set, "parse", "", List.of()));
        xsdc.add(seconds(set, "xsdc", Workshop.CLASS_NAME, jars));
      }
      double base = Processes.median(parse);
      table.row(
          name,
          Table.figure(base * 1000),
          cell(Processes.median(xsdc), base),
          cell(jdkSeconds(set), base));
    }
    return table.toString();
  }

  private static String cell(double seconds, double base) {
    return Table.figure(seconds * 1000) + " (" + Table.times(seconds / base) + ")";
  }

  /** The cold start of the JDK's validator. */
  double jdkSeconds(CorpusSet set) throws IOException, InterruptedException {
    List<Double> samples = new ArrayList<>();
    for (int round = 0; round < PEER_ROUNDS; round++) {
      samples.add(seconds(set, "jdk", set.schema().toString(), List.of()));
    }
    return Processes.median(samples);
  }

  private double seconds(CorpusSet set, String mode, String schema, List<Path> jars)
      throws IOException, InterruptedException {
    String classPath =
        Stream.concat(Stream.of(launcher), jars.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Path document =
        Collections.min(set.documents(), Comparator.comparingLong(file -> file.toFile().length()));
    return Processes.run(
            Processes.java("-cp", classPath, OneDocument.class.getName(), mode, document, schema))
        .seconds();
  }
}
