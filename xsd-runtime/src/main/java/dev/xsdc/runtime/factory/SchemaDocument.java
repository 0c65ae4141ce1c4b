package dev.xsdc.runtime.factory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code xs:schema} element, which may be a file's root or stand in a WSDL document.
 *
 * @param address of the file; null if it came without one
 * @param namespace its target namespace; "" for none
 * @param digest equal for two elements only if they say the same
 * @param embedded whether it stands inside another element
 * @param references its imports, includes, redefines and overrides
 */
public record SchemaDocument(
    @Nullable String address,
    String namespace,
    String digest,
    boolean embedded,
    List<Reference> references) {

  /** A document that another one names, and the namespace that it is expected to have. */
  public record Reference(String namespace, @Nullable String location) {}

  /** How messages name it. */
  String describe() {
    return (address == null ? "the schema" : address)
        + (namespace.isEmpty() ? " (no namespace)" : " (namespace " + namespace + ")");
  }
}
