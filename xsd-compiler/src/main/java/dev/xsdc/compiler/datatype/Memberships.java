package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sums up the basic members of unions without listing them: their number can double at each step.
 */
final class Memberships {
  /** A member that is reached twice counts twice, as a value may be tried on it twice. */
  private record Membership(long size, boolean hasList) {}

  private final int limit;
  private final Map<SimpleTypeDefinition, Membership> known = new HashMap<>();

  Memberships(CompilerOptions options) {
    limit = options.limit(SchemaLimit.AUTOMATON_SIZE);
  }

  /** Whether the type is a list, or a union with a list among its basic members. */
  boolean hasList(SimpleTypeDefinition type) {
    return of(type).hasList();
  }

  boolean isTooLarge(SimpleTypeDefinition type) {
    return of(type).size() > limit;
  }

  String refusal() {
    return SchemaLimit.AUTOMATON_SIZE.refusal("the number of members of this union", limit);
  }

  private Membership of(SimpleTypeDefinition type) {
    if (!(type.variety() instanceof Variety.UnionOf union)) {
      return new Membership(1, type.variety() instanceof Variety.ListOf);
    }
    Membership membership = known.get(type);
    if (membership == null) {
      List<Membership> parts = union.memberTypes().stream().map(this::of).toList();
      long size = parts.stream().mapToLong(Membership::size).sum();
      membership =
          new Membership(Math.min(size, limit + 1L), parts.stream().anyMatch(Membership::hasList));
      known.put(type, membership);
    }
    return membership;
  }
}
