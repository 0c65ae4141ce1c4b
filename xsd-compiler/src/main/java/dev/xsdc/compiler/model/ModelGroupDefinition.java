package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A named model group (Part 1, 3.7).
 *
 * @param restricts the original that this one redefines without referring to it (src-redefine.6.2)
 */
public record ModelGroupDefinition(
    QName name, Location location, ModelGroup group, @Nullable ModelGroupDefinition restricts) {}
