package dev.xsdc.compiler.cli;

import dev.xsdc.compiler.batch.LocalDtds;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.ext.DefaultHandler2;

/** Reads what xmllint reads: entities under {@code --noent}, the DTD under {@code --loaddtd}. */
final class XmllintEntities extends DefaultHandler2 {
  private final LocalDtds files;
  private final boolean readsDtd;
  private final Consumer<String> messages;

  XmllintEntities(List<URI> catalogs, boolean readsDtd, Consumer<String> messages) {
    this.files = new LocalDtds(catalogs, messages);
    this.readsDtd = readsDtd;
    this.messages = messages;
  }

  @Override
  public @Nullable InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, String base, String systemId) {
    if (!readsDtd && LocalDtds.SUBSET.equals(name)) {
      return null;
    }
    try {
      return files.resolveEntity(name, publicId, base, systemId);
    } catch (IOException e) {
      // As in xmllint, a missing DTD is only a warning. A reference that needs it is an error.
      messages.accept("xsdc: warning: cannot read " + e.getMessage());
      return null;
    }
  }
}
