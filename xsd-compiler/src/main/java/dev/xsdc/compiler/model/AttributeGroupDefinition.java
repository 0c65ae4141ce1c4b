package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A named attribute group (Part 1, 3.6).
 *
 * @param restricts the original that this one redefines without referring to it (src-redefine.7.2)
 */
public record AttributeGroupDefinition(
    QName name,
    Location location,
    List<AttributeUse> attributeUses,
    @Nullable Wildcard attributeWildcard,
    @Nullable AttributeGroupDefinition restricts) {}
