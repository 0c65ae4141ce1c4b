package dev.xsdc.gradle;

import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.BuildLog;
import dev.xsdc.compiler.project.Vendoring;
import dev.xsdc.compiler.vendor.Proxies;
import java.io.IOException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Downloads all that the schemas import from the web. No other task opens a connection. */
@UntrackedTask(because = "It reads from the web, and writes files that are to be committed")
public abstract class VendorXsd extends SchemaTask {
  @Internal
  @Option(option = "schema", description = "A file or web address; repeatable.")
  public abstract ListProperty<String> getSchemas();

  @Internal
  public abstract DirectoryProperty getVendorDirectory();

  @Internal
  public abstract Property<Integer> getMaxSize();

  /** In seconds. A task's own {@code timeout} is another matter. */
  @Internal
  public abstract Property<Integer> getDownloadTimeout();

  @Internal
  protected abstract Property<Boolean> getOffline();

  @Override
  void run(BuildLog log) throws IOException, BuildFailure {
    if (getOffline().get()) {
      throw new BuildFailure("Nothing can be downloaded, because Gradle is offline");
    }
    new Vendoring(
            schemas(),
            path(getVendorDirectory()),
            Proxies.ofEnvironment(System.getenv()),
            getMaxSize().get(),
            getDownloadTimeout().get())
        .run(getSchemas().get(), getValidators().get(), log);
  }
}
