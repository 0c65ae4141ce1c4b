package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the external DTD and entities of one document, and reports those that it cannot. */
final class ExternalEntities implements XmlParser.Entities {
  static final String CODE = "xsdc-external-entity";

  /** The DTDs of XML Schema itself: they default attributes to what the specification does. */
  private static final Pattern DISPENSABLE = Pattern.compile("(.*/)?(XMLSchema|datatypes)\\.dtd");

  private final Locator locator;
  private final Sources sources;
  private final Diagnostics diagnostics;
  private boolean skipped;

  ExternalEntities(Locator locator, Sources sources, Diagnostics diagnostics) {
    this.locator = locator;
    this.sources = sources;
    this.diagnostics = diagnostics;
  }

  @Override
  public @Nullable SourceText read(XmlParser.Entity entity) throws SourceException {
    try {
      return sources.read(locator.entity(entity.publicId(), entity.systemId(), entity.base()));
    } catch (IOException e) {
      String problem =
          "cannot read the external %s \"%s\": %s"
              .formatted(entity.inDtd() ? "DTD" : "entity", entity.systemId(), e.getMessage());
      if (entity.inDtd() && DISPENSABLE.matcher(entity.systemId()).matches()) {
        return null;
      }
      if (!entity.inDtd() || !(e instanceof AbsentDocumentException)) {
        throw new SourceException(entity.use(), CODE, problem);
      }
      skipped = true;
      diagnostics.warning(entity.use(), CODE, problem + "; its attribute defaults do not apply");
      return null;
    }
  }

  /** Whether there has been a warning. */
  boolean hasSkipped() {
    return skipped;
  }
}
