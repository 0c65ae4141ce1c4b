package dev.xsdc.maven;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.report.Palette;
import dev.xsdc.compiler.report.TextReport;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.Uris;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Tells the user of errors and warnings: in the log, and in an IDE as markers on the files. */
final class Problems {
  private final Log log;
  private final BuildContext context;
  private final Path pom;

  Problems(Log log, BuildContext context, Path pom) {
    this.log = log;
    this.context = context;
    this.pom = pom;
  }

  /** Removes the markers of an earlier compilation, which read these files. */
  void clear(Collection<Dependency> read) {
    read.stream()
        .map(dependency -> Uris.file(dependency.uri()))
        .filter(Objects::nonNull)
        .forEach(this::clear);
    clear(pom);
  }

  void clear(Path file) {
    context.removeMessages(file.toFile());
  }

  void report(Compilation compilation) {
    log(compilation.render());
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      Location place = diagnostic.location();
      int severity =
          diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
      File file = new File(place.file());
      if (file.isFile()) {
        mark(
            file,
            place.line(),
            place.column(),
            diagnostic.message() + " [" + diagnostic.code() + "]",
            severity);
      } else {
        // A file in a jar can carry no marker.
        mark(pom.toFile(), 1, 1, diagnostic.toString(), severity);
      }
    }
  }

  void report(DocumentReport report) {
    TextReport.PLAIN.lines(report).forEach(log::error);
    for (Finding finding : report.findings()) {
      mark(
          new File(report.name()),
          finding.line(),
          finding.column(),
          finding.message() + " [" + finding.code() + "]",
          BuildContext.SEVERITY_ERROR);
    }
  }

  /** Logs messages in javac's form, each with the lines below it at its own level. */
  void log(String messages) {
    Consumer<CharSequence> level = log::error;
    for (String line : messages.lines().toList()) {
      if (!line.startsWith(" ") && line.contains(": error: ")) {
        level = log::error;
      } else if (!line.startsWith(" ") && line.contains(": warning: ")) {
        level = log::warn;
      }
      level.accept(Palette.PLAIN.message(line));
    }
  }

  private void mark(File file, int line, int column, String message, int severity) {
    // Outside an IDE, the context would only log the message again.
    if (context.getClass() != DefaultBuildContext.class) {
      context.addMessage(file, line, column, message, severity, null);
    }
  }
}
