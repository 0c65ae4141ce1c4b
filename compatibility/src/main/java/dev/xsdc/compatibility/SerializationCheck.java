package dev.xsdc.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the release serialized opens today, with all that it held. */
final class SerializationCheck implements Check {
  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    Path folder = release.emptyFolder("serialized");
    Map<String, String> written = release.client(release.build(), "serialize", folder);
    if (written.isEmpty()
        || written.values().stream().anyMatch(fact -> fact.startsWith("throws"))) {
      throw new IOException("the release cannot describe its own objects: " + written);
    }
    return Check.differences(written, release.client(today, "open", folder));
  }
}
