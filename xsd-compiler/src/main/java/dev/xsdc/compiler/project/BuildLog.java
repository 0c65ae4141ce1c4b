package dev.xsdc.compiler.project;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.Escapes;
import dev.xsdc.compiler.report.TextReport;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.compiler.source.Dependency;
import java.util.Collection;
import java.util.function.Consumer;

/** How a build tool tells its user what happened, line by line. */
public interface BuildLog {
  /** Whose settings the advice names. */
  Tool tool();

  void info(String line);

  void warn(String line);

  void error(String line);

  /** Hears that what an earlier compilation said about these files no longer holds. */
  default void forget(Collection<Dependency> read) {}

  default void report(Compilation compilation) {
    messages(compilation.render());
  }

  default void report(DocumentReport report) {
    TextReport.PLAIN.warningLines(report).forEach(this::warn);
    TextReport.PLAIN.errorLines(report).forEach(this::error);
  }

  /** Logs messages in javac's form, each with the lines below it at its own level. */
  default void messages(String text) {
    Consumer<String> level = this::info;
    // A note belongs to the message before it; one that comes first is mere news.
    for (String line : text.lines().toList()) {
      if (!line.startsWith(" ") && line.contains(": error: ")) {
        level = this::error;
      } else if (!line.startsWith(" ") && line.contains(": warning: ")) {
        level = this::warn;
      }
      level.accept(Escapes.visible(line));
    }
  }
}
