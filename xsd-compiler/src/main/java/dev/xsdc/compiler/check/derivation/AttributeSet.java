package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.Wildcard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The attributes that a complex type or an attribute group allows. */
record AttributeSet(Location location, Map<QName, AttributeUse> uses, @Nullable Wildcard wildcard) {
  static AttributeSet of(ComplexTypeDefinition type) {
    return new AttributeSet(
        type.location(), byName(type.attributeUses()), type.attributeWildcard());
  }

  static AttributeSet of(AttributeGroupDefinition group) {
    return new AttributeSet(
        group.location(), byName(group.attributeUses()), group.attributeWildcard());
  }

  private static Map<QName, AttributeUse> byName(List<AttributeUse> uses) {
    Map<QName, AttributeUse> byName = new LinkedHashMap<>();
    uses.forEach(use -> byName.putIfAbsent(use.declaration().name(), use));
    return byName;
  }
}
