package dev.xsdc.maven;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.project.BuildLog;
import dev.xsdc.compiler.report.DocumentReport;
import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.Uris;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Tells the user of errors and warnings: in the log, and in an IDE as markers on the files. */
final class Problems implements BuildLog {
  private final Log log;
  private final BuildContext context;
  private final Path pom;

  Problems(Log log, BuildContext context, Path pom) {
    this.log = log;
    this.context = context;
    this.pom = pom;
  }

  @Override
  public Tool tool() {
    return Tool.MAVEN;
  }

  @Override
  public void info(String line) {
    log.info(line);
  }

  @Override
  public void warn(String line) {
    log.warn(line);
  }

  @Override
  public void error(String line) {
    log.error(line);
  }

  @Override
  public void forget(Collection<Dependency> read) {
    read.stream()
        .map(dependency -> Uris.file(dependency.uri()))
        .filter(Objects::nonNull)
        .forEach(this::clear);
    clear(pom);
  }

  void clear(Path file) {
    context.removeMessages(file.toFile());
  }

  @Override
  public void report(Compilation compilation) {
    BuildLog.super.report(compilation);
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (diagnostic.severity() == Diagnostic.Severity.NOTE) {
        continue;
      }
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

  @Override
  public void report(DocumentReport report) {
    BuildLog.super.report(report);
    report.warnings().forEach(warning -> mark(report, warning, BuildContext.SEVERITY_WARNING));
    report.errors().forEach(error -> mark(report, error, BuildContext.SEVERITY_ERROR));
  }

  private void mark(DocumentReport report, Finding finding, int severity) {
    String message = finding.message() + " [" + finding.code() + "]";
    Path file = report.file();
    if (file != null) {
      mark(file.toFile(), finding.line(), finding.column(), message, severity);
    } else {
      mark(pom.toFile(), 1, 1, report.name() + ": " + message, severity);
    }
  }

  private void mark(File file, int line, int column, String message, int severity) {
    // Outside an IDE, the context would only log the message again.
    if (context.getClass() != DefaultBuildContext.class) {
      context.addMessage(file, line, column, message, severity, null);
    }
  }
}
