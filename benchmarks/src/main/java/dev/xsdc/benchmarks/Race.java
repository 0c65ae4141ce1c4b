package dev.xsdc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The parties on one set. They run one at a time, in short turns: a shared machine's speed can
 * drift by half within a minute, which would otherwise show up as a difference between them.
 */
final class Race implements AutoCloseable {
  record Lane(Party party, Route route) {}

  /** Megabytes a second in each lane. */
  record Speeds(Map<Lane, Double> byLane) {
    double of(Party party, Route route) {
      return byLane.getOrDefault(new Lane(party, route), Double.NaN);
    }

    double xsdc(Route route) {
      return of(Party.XSDC, route);
    }

    /** That of the faster of Xerces and the JDK's validator, which has no XSD 1.1. */
    double peer(Route route) {
      return Math.max(
          of(Party.XERCES, route), byLane.getOrDefault(new Lane(Party.JDK, route), 0.0));
    }
  }

  private static final int WARM_UP_ROUNDS = 24;
  private static final int ROUNDS = 13;

  /** The demanding sets run much more code, which the JIT takes longer over. */
  private static final int LONGER_WARM_UP = 3;

  /** Bounds the rounds of a peer that needs a second for one pass over the documents. */
  private static final int MOST_OVERRUN = 2;

  private final CorpusSet set;
  private final Workshop workshop;
  private final Effort effort;
  private final Map<Party, Contestant> contestants = new EnumMap<>(Party.class);

  Race(CorpusSet set, Workshop workshop, Effort effort) throws IOException, InterruptedException {
    this.set = set;
    this.workshop = workshop;
    this.effort = effort;
    workshop.build(set);
  }

  /** Warms the lanes up, and then measures them, in turns of this length. */
  Speeds run(List<Lane> lanes, int milliseconds) throws IOException {
    for (Lane lane : lanes) {
      if (!contestants.containsKey(lane.party)) {
        contestants.put(lane.party, new Contestant(lane.party, set, workshop, effort));
      }
    }
    // Loading and preparing are outside the rounds.
    rounds(lanes, 1, 0);
    rounds(
        lanes,
        effort.times(WARM_UP_ROUNDS * (Sets.PLAIN.contains(set.name()) ? 1 : LONGER_WARM_UP)),
        milliseconds);
    Map<Lane, Double> speeds = new HashMap<>();
    rounds(lanes, effort.times(ROUNDS), milliseconds)
        .forEach(
            (lane, turns) ->
                speeds.put(lane, Statistics.megabytesPerSecond(set, i -> time(turns, i))));
    return new Speeds(speeds);
  }

  private double time(List<double[]> turns, int document) {
    List<Double> samples = turns.stream().map(turn -> turn[document]).toList();
    return effort.takesFastest() ? Collections.min(samples) : Statistics.median(samples);
  }

  private Map<Lane, List<double[]>> rounds(List<Lane> lanes, int count, int milliseconds)
      throws IOException {
    Map<Lane, List<double[]>> turns = new HashMap<>();
    Map<Lane, Long> spent = new HashMap<>();
    for (int round = 0; round < count; round++) {
      long allowed = 1_000_000L * round * milliseconds * MOST_OVERRUN;
      for (Lane lane : lanes) {
        if (spent.getOrDefault(lane, 0L) <= allowed) {
          long start = System.nanoTime();
          double[] times =
              requireNonNull(contestants.get(lane.party)).turn(lane.route, milliseconds);
          turns.computeIfAbsent(lane, unused -> new ArrayList<>()).add(times);
          spent.merge(lane, System.nanoTime() - start, Long::sum);
        }
      }
    }
    return turns;
  }

  @Override
  public void close() {
    contestants.values().forEach(Contestant::close);
  }
}
