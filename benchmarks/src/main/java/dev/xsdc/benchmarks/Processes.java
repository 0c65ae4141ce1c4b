package dev.xsdc.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs and times whole processes. */
final class Processes {
  /** A process that ended well. */
  record Outcome(double seconds, String output) {}

  private Processes() {}

  static List<String> java(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** A JVM with the benchmarks' own class path and a heap of a fixed size. */
  static List<String> fork(String heap, Class<?> main, Object... arguments) {
    List<String> command =
        java(
            "-Xms" + heap,
            "-Xmx" + heap,
            "-XX:+AlwaysPreTouch",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  static Outcome run(List<String> command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command));
  }

  static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(builder.command().get(0) + " failed:\n" + output);
    }
    return new Outcome((System.nanoTime() - start) / 1e9, output);
  }

  /** The jar or folder that a class comes from. */
  static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
