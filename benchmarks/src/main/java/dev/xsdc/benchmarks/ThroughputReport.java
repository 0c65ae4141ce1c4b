package dev.xsdc.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Warm throughput on the corpus, beside the peers and the parsers alone. */
record ThroughputReport(Workshop workshop, Jmh jmh) {
  /** Megabytes a second on one set. */
  record Speeds(String set, Map<Subject, Double> bySubject, double libxml2) {
    double of(Subject subject) {
      return bySubject.getOrDefault(subject, Double.NaN);
    }

    String ratios(Subject direct, Subject jaxp) {
      return Table.times(of(direct) / peer()) + " (" + Table.times(of(jaxp) / peer()) + ")";
    }

    /** That of the faster of Xerces and the JDK's validator. */
    double peer() {
      return Math.max(of(Subject.XERCES), bySubject.getOrDefault(Subject.JDK_VALIDATOR, 0.0));
    }
  }

  String run(List<String> sets, Path chart) throws Exception {
    List<Speeds> results = new ArrayList<>();
    for (String name : sets) {
      results.add(measure(workshop.set(name)));
    }
    Files.writeString(chart, Chart.svg(results));
    Table ratios = new Table("Times the faster peer", "xsdc", "On Aalto", "On the JDK parser");
    Table shares =
        new Table(
            "Share of a parser alone",
            "xsdc, of Aalto",
            "On Aalto, of Aalto",
            "On the JDK parser, of it");
    Table speeds =
        new Table(
            "MB/s",
            "xsdc",
            "On Aalto",
            "On the JDK parser",
            "Xerces",
            "JDK validator",
            "libxml2",
            "Aalto alone",
            "JDK parser alone");
    for (Speeds set : results) {
      ratios.row(
          set.set(),
          set.ratios(Subject.XSDC, Subject.JAXP),
          set.ratios(Subject.XSDC_AALTO, Subject.JAXP_AALTO),
          set.ratios(Subject.XSDC_JDK, Subject.JAXP_JDK));
      shares.row(
          set.set(),
          Table.percent(set.of(Subject.XSDC) / set.of(Subject.AALTO_ALONE)),
          Table.percent(set.of(Subject.XSDC_AALTO) / set.of(Subject.AALTO_ALONE)),
          Table.percent(set.of(Subject.XSDC_JDK) / set.of(Subject.JDK_PARSER_ALONE)));
      speeds.row(
          set.set(),
          Table.figure(set.of(Subject.XSDC)),
          Table.figure(set.of(Subject.XSDC_AALTO)),
          Table.figure(set.of(Subject.XSDC_JDK)),
          Table.figure(set.of(Subject.XERCES)),
          Table.figure(set.of(Subject.JDK_VALIDATOR)),
          Table.figure(set.libxml2()),
          Table.figure(set.of(Subject.AALTO_ALONE)),
          Table.figure(set.of(Subject.JDK_PARSER_ALONE)));
    }
    return ratios + "\n" + speeds + "\n" + shares;
  }

  private Speeds measure(CorpusSet set) throws Exception {
    workshop.build(set);
    List<Subject> subjects =
        Stream.of(Subject.values())
            .filter(subject -> subject != Subject.JDK_VALIDATOR || set.isXsd10())
            .toList();
    List<Double> scores =
        jmh.compare(subjects.stream().map(subject -> jmh.corpus(set, subject)).toList());
    Map<Subject, Double> speeds = new EnumMap<>(Subject.class);
    for (int i = 0; i < subjects.size(); i++) {
      double speed = scores.get(i) * set.megabytes();
      System.err.println(
          set.name() + ", " + subjects.get(i) + ": " + Table.figure(speed) + " MB/s");
      speeds.put(subjects.get(i), speed);
    }
    return new Speeds(
        set.name(), speeds, set.isXsd10() ? Libxml2.megabytesPerSecond(set) : Double.NaN);
  }
}
