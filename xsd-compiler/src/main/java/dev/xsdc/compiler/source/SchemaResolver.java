package dev.xsdc.compiler.source;

import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** The user's say on where documents are. It is asked before the catalogs. */
@FunctionalInterface
public interface SchemaResolver {
  /** Leaves everything to the catalogs and the file system. */
  SchemaResolver NONE = request -> null;

  /**
   * A document that the compiler wants.
   *
   * @param entity whether it is an external DTD or entity, and not a schema document
   * @param namespace the expected target namespace; null for none
   * @param location as written; null for an import that gives none
   * @param base the address of the document that asks
   */
  record Request(boolean entity, @Nullable String namespace, @Nullable String location, URI base) {}

  /** The document to read, or null to go on in the usual way. */
  @Nullable SchemaInput resolve(Request request) throws IOException;
}
