package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import java.util.Map;

/**
 * A value in a schema that must also satisfy the assertion facets of a type. Only generated code
 * can tell whether it does.
 *
 * @param code the rule that it breaks if it does not
 * @param subject what messages call it, such as "the default value of attribute size"
 * @param isFacet whether it is the value of a facet, which does no harm if it fails
 */
public record AssertedValue(
    SimpleTypeDefinition type,
    String text,
    Map<String, String> namespaces,
    Location location,
    String code,
    String subject,
    boolean isFacet) {}
