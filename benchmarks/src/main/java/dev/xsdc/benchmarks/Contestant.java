package dev.xsdc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.validation.Schema;

/** A JVM that holds one party's validator for one set, and times it whenever it is asked to. */
public final class Contestant implements AutoCloseable {
  private final Process process;
  private final BufferedReader answers;
  private final Writer requests;

  Contestant(Party party, CorpusSet set, Workshop workshop, Effort effort) throws IOException {
    List<String> command =
        Processes.fork(
            "512m",
            Contestant.class,
            party,
            workshop.corpus,
            set.name(),
            Workshop.jar(workshop.folder, set.name()),
            effort.takesFastest());
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(UTF_8);
    requests = process.outputWriter(UTF_8);
  }

  /** The nanoseconds for each document, from a turn of at least this length. */
  double[] turn(Route route, int milliseconds) throws IOException {
    requests.write(route.name() + " " + milliseconds + "\n");
    requests.flush();
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("a measured JVM has failed, on the route " + route);
    }
    return Stream.of(answer.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  /** The other end. Takes the party, the corpus, the set, its validator's jar, and a flag. */
  public static void main(String[] arguments) throws Exception {
    CorpusSet set = CorpusSet.read(Path.of(arguments[1]), arguments[2]);
    Schema schema = Party.valueOf(arguments[0]).load(set, Path.of(arguments[3]));
    Map<Route, List<Route.Task>> prepared = new EnumMap<>(Route.class);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      Route route = Route.valueOf(words[0]);
      if (!prepared.containsKey(route)) {
        prepared.put(route, route.prepare(schema, set));
      }
      double[] times =
          time(
              requireNonNull(prepared.get(route)),
              Integer.parseInt(words[1]),
              Boolean.parseBoolean(arguments[4]));
      System.out.println(DoubleStream.of(times).mapToObj(Double::toString).collect(joining(" ")));
    }
  }

  /** The documents take turns, so that none profits from having just been read. */
  private static double[] time(List<Route.Task> tasks, int milliseconds, boolean takesFastest)
      throws Exception {
    double[] totals = new double[tasks.size()];
    double[] fastest = new double[tasks.size()];
    Arrays.fill(fastest, Double.MAX_VALUE);
    long now = System.nanoTime();
    long end = now + milliseconds * 1_000_000L;
    int passes = 0;
    do {
      for (int i = 0; i < totals.length; i++) {
        long start = now;
        tasks.get(i).run();
        now = System.nanoTime();
        totals[i] += (double) (now - start);
        fastest[i] = Math.min(fastest[i], (double) (now - start));
      }
      passes++;
    } while (now < end);
    for (int i = 0; i < totals.length; i++) {
      totals[i] /= passes;
    }
    return takesFastest ? fastest : totals;
  }
}
