package dev.xsdc.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a Java process did. */
record Jvm(int status, String output) {
  private static final int MOST_MINUTES = 20;

  /** Runs java in the folder. The output has both streams. */
  static Jvm run(Path folder, List<String> arguments) throws IOException {
    Path log = Files.createTempFile("xsdc", ".log");
    Path cache = Files.createTempDirectory("xsdc");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("XSDC_CACHE", cache.toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
        throw new IOException("no end after " + MOST_MINUTES + " minutes: " + arguments);
      }
      return new Jvm(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
      Folders.delete(cache);
    }
  }

  /** The output of a process that must have succeeded. */
  String success() throws IOException {
    if (status != 0) {
      throw new IOException("exit status " + status + ":\n" + output);
    }
    return output;
  }
}
