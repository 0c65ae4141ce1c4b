package dev.xsdc.compiler.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The surroundings of a command.
 *
 * @param bytesOut where {@code out} goes, for what must not be decoded
 * @param interactive whether a person is watching the output
 */
record Terminal(
    InputStream in,
    OutputStream bytesOut,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    Map<String, String> environment) {
  static Terminal ofProcess() {
    Optional<Console> console = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
    // Files and pipes get UTF-8, as does a terminal with no locale, where all else would be "?".
    Charset charset =
        console
            .map(Console::charset)
            .filter(own -> !own.equals(StandardCharsets.US_ASCII))
            .orElse(StandardCharsets.UTF_8);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(
        System.in,
        out,
        new PrintWriter(out, true, charset),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset),
        console.isPresent(),
        System.getenv());
  }

  /** From Java 22 on, there may be a console although the output is redirected. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Whether the output can be drawn over, as a progress line needs. */
  boolean obeysEscapes() {
    return interactive && !variable("TERM").equals("dumb");
  }

  boolean wantsColour() {
    return obeysEscapes() && variable("NO_COLOR").isEmpty();
  }

  /** Where this user's compiled validators are kept. */
  Path cacheFolder() {
    if (!variable("XSDC_CACHE").isEmpty()) {
      return Path.of(variable("XSDC_CACHE"));
    }
    for (String name : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      if (Path.of(variable(name)).isAbsolute()) {
        return Path.of(variable(name), "xsdc");
      }
    }
    String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
    return Path.of(
        home,
        System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache",
        "xsdc");
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
