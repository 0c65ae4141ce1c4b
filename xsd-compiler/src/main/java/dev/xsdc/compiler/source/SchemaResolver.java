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
   * @param publicId the public identifier of a DTD or entity; null for none
   */
  record Request(
      boolean entity,
      @Nullable String namespace,
      @Nullable String location,
      URI base,
      @Nullable String publicId) {
    public Request(
        boolean entity, @Nullable String namespace, @Nullable String location, URI base) {
      this(entity, namespace, location, base, null);
    }
  }

  /**
   * The document to read, or null to go on in the usual way.
   *
   * @throws IOException if the document is refused or fails, which is an error in the schema
   */
  @Nullable SchemaInput resolve(Request request) throws IOException;

  /**
   * Asked before an address is read that a document names, and no resolver or catalog maps.
   *
   * @throws IOException if the address may not be read, which is an error in the schema
   */
  default void requireAccess(URI address, boolean entity) throws IOException {}
}
