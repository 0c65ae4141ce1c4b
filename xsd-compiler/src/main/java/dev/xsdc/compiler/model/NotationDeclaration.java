package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A notation declaration (Part 1, 3.14). */
public record NotationDeclaration(
    QName name, Location location, @Nullable String publicId, @Nullable String systemId) {}
