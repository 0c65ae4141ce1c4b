package dev.xsdc.gradle;

import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.BuildLog;
import java.io.IOException;
import org.gradle.work.DisableCachingByDefault;

/** Reports the errors in schemas, and generates nothing. */
@DisableCachingByDefault(because = "It has no output")
public abstract class CheckXsd extends TrackedSchemaTask {
  @Override
  void run(BuildLog log) throws IOException, BuildFailure {
    schemas().check(getValidators().get(), log);
  }
}
