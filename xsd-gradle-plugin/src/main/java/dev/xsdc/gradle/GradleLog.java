package dev.xsdc.gradle;

import dev.xsdc.compiler.project.BuildLog;
import dev.xsdc.compiler.report.Tool;
import org.gradle.api.logging.Logger;

/** A task's log. News goes to the level that Gradle shows by default. */
record GradleLog(Logger logger) implements BuildLog {
  @Override
  public Tool tool() {
    return Tool.GRADLE;
  }

  @Override
  public void info(String line) {
    logger.lifecycle(line);
  }

  @Override
  public void warn(String line) {
    logger.warn(line);
  }

  @Override
  public void error(String line) {
    logger.error(line);
  }
}
