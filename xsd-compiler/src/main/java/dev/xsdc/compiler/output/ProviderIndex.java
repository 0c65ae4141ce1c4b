package dev.xsdc.compiler.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Collectors;

/** The resource by which {@code GeneratedSchemaFactory} learns of the validators in a jar. */
public final class ProviderIndex {
  private ProviderIndex() {}

  /** Makes the index under a resource root list these validators. With none, there is no file. */
  public static void write(Path root, Collection<ValidatorName> validators) throws IOException {
    if (validators.isEmpty()) {
      Files.deleteIfExists(root.resolve(ProviderSource.INDEX));
    } else {
      AtomicFiles.write(root.resolve(ProviderSource.INDEX), content(validators));
    }
  }

  static byte[] content(Collection<ValidatorName> validators) {
    return validators.stream()
        .map(validator -> ProviderSource.className(validator.qualified()) + "\n")
        .sorted()
        .distinct()
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }
}
