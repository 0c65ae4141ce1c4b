package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * A document that the user named.
 *
 * @param location of its document element
 * @param version the {@code version} attribute of its {@code xs:schema}, if it has one
 */
public record SchemaDocument(Location location, @Nullable String version) {}
