package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Variety;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What a reader of the schema would call the components that have no name of their own. */
public final class ComponentNames {
  private final Schema schema;
  private final Map<TypeDefinition, String> anonymousTypes = new HashMap<>();
  private final IdentityHashMap<Term, String> termOwners = new IdentityHashMap<>();
  private final Map<AttributeUse, String> attributeOwners = new HashMap<>();
  private final Set<TypeDefinition> owners = new HashSet<>();

  public ComponentNames(Schema schema) {
    this.schema = schema;
    for (ElementDeclaration element : schema.allElements()) {
      String name = element.name().getLocalPart();
      lend(name, element.type());
      element.alternatives().forEach(alternative -> lend(name, alternative.type()));
    }
    schema.allAttributes().forEach(each -> lend(each.name().getLocalPart(), each.type()));
    for (TypeDefinition type : schema.allTypes()) {
      if (type.name() != null) {
        lendToParts(of(type), type);
      }
    }
  }

  /** A type's local name, or else that of the element, attribute or type in which it stands. */
  public String of(TypeDefinition type) {
    QName name = type.name();
    return name != null ? name.getLocalPart() : anonymousTypes.getOrDefault(type, "anonymous");
  }

  /** The name of the type or group in which a local element is declared. */
  public String ownerOf(ElementDeclaration element) {
    findOwners();
    return termOwners.getOrDefault(element, "");
  }

  /** The name of the first type that has an attribute use without inheriting it; "" if none has. */
  public String ownerOf(AttributeUse use) {
    findOwners();
    return attributeOwners.getOrDefault(use, "");
  }

  private void lend(String name, @Nullable TypeDefinition type) {
    if (type != null && type.name() == null && anonymousTypes.putIfAbsent(type, name) == null) {
      lendToParts(name, type);
    }
  }

  private void lendToParts(String name, TypeDefinition type) {
    lend(name, type.base());
    SimpleTypeDefinition value = TypePlanner.valueType(type);
    lend(name, value);
    if (value != null && value.variety() instanceof Variety.ListOf list) {
      lend(name, list.itemType());
    } else if (value != null && value.variety() instanceof Variety.UnionOf union) {
      union.memberTypes().forEach(member -> lend(name, member));
    }
  }

  private void findOwners() {
    if (owners.isEmpty()) {
      // All named groups first, so that none is claimed by a group that refers to it.
      schema
          .modelGroups()
          .forEach((name, each) -> termOwners.put(each.group(), name.getLocalPart()));
      schema.modelGroups().forEach((name, each) -> claimParts(each.group(), name.getLocalPart()));
      schema.allTypes().forEach(this::claim);
    }
  }

  private void claim(@Nullable TypeDefinition type) {
    if (type != null && owners.add(type) && type instanceof ComplexTypeDefinition complex) {
      claim(type.base());
      complex.attributeUses().forEach(use -> attributeOwners.putIfAbsent(use, of(type)));
      if (complex.contentType() instanceof ContentType.Elements content) {
        claim(content.particle().term(), of(type));
      }
    }
  }

  private void claim(Term term, String owner) {
    if (termOwners.putIfAbsent(term, owner) == null && term instanceof ModelGroup group) {
      claimParts(group, owner);
    }
  }

  private void claimParts(ModelGroup group, String owner) {
    group.particles().forEach(particle -> claim(particle.term(), owner));
  }
}
