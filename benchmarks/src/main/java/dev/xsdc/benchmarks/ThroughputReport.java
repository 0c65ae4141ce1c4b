package dev.xsdc.benchmarks;

import dev.xsdc.benchmarks.Race.Lane;
import dev.xsdc.benchmarks.Race.Speeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Warm throughput on the corpus, beside the peers, and by other routes. */
final class ThroughputReport {
  private static final int TURN_MILLISECONDS = 100;
  private static final int ROUTE_TURN_MILLISECONDS = 35;
  private static final List<Route> VARIANTS =
      List.of(
          Route.DOCTYPE,
          Route.LATIN_1,
          Route.CRLF,
          Route.STREAM,
          Route.FILE,
          Route.UTF_16_BYTES,
          Route.READER,
          Route.JDK_PARSER);

  /**
   * What was measured on one set.
   *
   * @param routes from later rounds, which have their own figure for plain bytes
   */
  record Row(String set, Speeds main, Speeds routes, double libxml2) {
    double ratio(Route route) {
      return main.xsdc(route) / main.peer(Route.JAXP);
    }

    boolean isPlain() {
      return Sets.PLAIN.contains(set);
    }
  }

  final List<Row> rows = new ArrayList<>();

  ThroughputReport(Workshop workshop, List<String> sets, Effort effort, Set<Part> parts)
      throws IOException, InterruptedException {
    for (String name : sets) {
      CorpusSet set = workshop.set(name);
      Speeds main;
      Speeds routes = new Speeds(Map.of());
      try (Race race = new Race(set, workshop, effort)) {
        main =
            race.run(lanes(set, List.of(Route.BYTES, Route.JAXP), Route.JAXP), TURN_MILLISECONDS);
        if (parts.contains(Part.INPUTS) && Sets.PLAIN.contains(name)) {
          List<Route> ours = new ArrayList<>(List.of(Route.BYTES, Route.DOM));
          ours.addAll(VARIANTS);
          routes = race.run(lanes(set, ours, Route.DOM), ROUTE_TURN_MILLISECONDS);
        }
      }
      boolean hasLibxml2 = parts.contains(Part.LIBXML2) && set.isXsd10();
      Row row =
          new Row(
              name,
              main,
              routes,
              hasLibxml2 ? Libxml2.megabytesPerSecond(set, effort) : Double.NaN);
      System.err.println(
          name
              + ": "
              + Table.figure(main.xsdc(Route.BYTES))
              + " MB/s, "
              + Table.times(row.ratio(Route.BYTES)));
      rows.add(row);
    }
  }

  private static List<Lane> lanes(CorpusSet set, List<Route> ours, Route theirs) {
    List<Lane> lanes = new ArrayList<>();
    ours.forEach(route -> lanes.add(new Lane(Party.XSDC, route)));
    lanes.add(new Lane(Party.XERCES, theirs));
    if (set.isXsd10()) {
      lanes.add(new Lane(Party.JDK, theirs));
    }
    return lanes;
  }

  private List<Row> plain() {
    return rows.stream().filter(Row::isPlain).toList();
  }

  private double plainMean(ToDoubleFunction<Row> figure) {
    return Statistics.geometricMean(plain().stream().mapToDouble(figure));
  }

  String speeds() {
    Table table =
        new Table(
            "Set",
            "Times the faster peer",
            "Through JAXP",
            "xsdc, MB/s",
            "Xerces",
            "JDK",
            "libxml2");
    List<ToDoubleFunction<Row>> ratios =
        List.of(row -> row.ratio(Route.BYTES), row -> row.ratio(Route.JAXP));
    List<ToDoubleFunction<Row>> speeds =
        List.of(
            row -> row.main.xsdc(Route.BYTES),
            row -> row.main.of(Party.XERCES, Route.JAXP),
            row -> row.main.of(Party.JDK, Route.JAXP),
            Row::libxml2);
    BiConsumer<String, ToDoubleFunction<ToDoubleFunction<Row>>> add =
        (title, value) ->
            table.row(
                title,
                Stream.concat(
                    ratios.stream().map(column -> Table.times(value.applyAsDouble(column))),
                    speeds.stream().map(column -> Table.figure(value.applyAsDouble(column)))));
    plain().forEach(row -> add.accept(row.set, column -> column.applyAsDouble(row)));
    if (plain().size() > 1) {
      add.accept("**Mean of the plain sets**", this::plainMean);
    }
    rows.stream()
        .filter(row -> !row.isPlain())
        .forEach(row -> add.accept(row.set, column -> column.applyAsDouble(row)));
    return table.toString();
  }

  String inputs() {
    Table shares =
        new Table("Share of the speed on plain bytes", VARIANTS.stream().map(route -> route.title));
    Table trees = new Table("From a DOM", "Times the faster peer", "xsdc, MB/s", "Xerces", "JDK");
    for (Row row : plain()) {
      Speeds speeds = row.routes;
      shares.row(
          row.set,
          VARIANTS.stream()
              .map(route -> Table.percent(speeds.xsdc(route) / speeds.xsdc(Route.BYTES))));
      trees.row(
          row.set,
          Table.times(speeds.xsdc(Route.DOM) / speeds.peer(Route.DOM)),
          Table.figure(speeds.xsdc(Route.DOM)),
          Table.figure(speeds.of(Party.XERCES, Route.DOM)),
          Table.figure(speeds.of(Party.JDK, Route.DOM)));
    }
    return shares + "\n" + trees;
  }

  /** For the README, from a run on all sets. */
  String headline() {
    Row weakest = Collections.min(rows, Comparator.comparingDouble(row -> row.ratio(Route.BYTES)));
    return "On seven plain schemas xsdc is "
        + Table.times(plainMean(row -> row.ratio(Route.BYTES)))
        + " as fast as the faster of Xerces and the JDK's validator, by the geometric mean.\nThe weakest set is "
        + weakest.set
        + ", at "
        + Table.times(weakest.ratio(Route.BYTES))
        + ". Each real document is timed alone, warm, on one thread ([method](docs/performance.md)).\n\n"
        + strip("Plain", plain())
        + "\n"
        + strip("Patterns, keys, XSD 1.1", rows.stream().filter(row -> !row.isPlain()).toList());
  }

  private static Table strip(String title, List<Row> rows) {
    Table table = new Table(title, rows.stream().map(Row::set));
    table.row(
        "Times the faster peer", rows.stream().map(row -> Table.times(row.ratio(Route.BYTES))));
    return table;
  }
}
