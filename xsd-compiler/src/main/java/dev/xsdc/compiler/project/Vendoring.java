package dev.xsdc.compiler.project;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.vendor.Downloader;
import dev.xsdc.compiler.vendor.Proxies;
import dev.xsdc.compiler.vendor.Vendor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The download of what a project's schemas import. Its own files stay where they are.
 *
 * @param folder where the copies and their catalog go
 * @param maxSize in megabytes, for all downloads
 * @param timeout in seconds, for all downloads
 */
public record Vendoring(
    ProjectSchemas project, Path folder, Proxies proxies, int maxSize, int timeout) {
  /**
   * Downloads and writes.
   *
   * @param named the documents of one schema; if there are none, those of the validators are taken
   */
  public void run(List<String> named, List<ValidatorSettings> validators, BuildLog log)
      throws IOException, BuildFailure {
    if (maxSize < 1 || timeout < 1) {
      throw new BuildFailure("the maximum size and the timeout must be at least 1");
    }
    List<ValidatorSettings> schemas =
        named.isEmpty()
            ? project.orTopLevel(validators, "")
            : List.of(ValidatorSettings.of(null, named, List.of()));
    if (schemas.isEmpty()) {
      throw new BuildFailure("No schema is named, and there is none in " + project.folder());
    }
    Vendor vendor =
        new Vendor(
            folder,
            new Downloader(proxies, maxSize, timeout),
            address -> log.info("Downloading " + address));
    for (ValidatorSettings schema : schemas) {
      Compilation compilation = vendor.collect(project.statedRecipe(schema));
      log.report(compilation);
      if (!compilation.succeeded()) {
        throw new BuildFailure(
            log.tool()
                .withAdvice(
                    "Nothing was written, because of the errors above", compilation.remedy()));
      }
    }
    log.info(vendor.write(false).summary(folder));
  }
}
