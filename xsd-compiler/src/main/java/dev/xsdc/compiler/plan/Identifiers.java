package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the values of a simple type mean to the document as a whole. */
public enum Identifiers {
  NONE,
  /** Each value is one ID. */
  ONE_ID,
  /** A value may hold IDs, IDREFs or ENTITY names. */
  SOME;

  static Identifiers of(@Nullable SimpleTypeDefinition type) {
    if (type == null) {
      return NONE;
    }
    if (type.nearestBuiltin() == Builtin.ID) {
      return ONE_ID;
    }
    return isBuiltFrom(type, Set.of(Builtin.ID, Builtin.IDREF, Builtin.ENTITY)) ? SOME : NONE;
  }

  /** Whether the type, or one of its item or member types, is derived from one of these. */
  static boolean isBuiltFrom(SimpleTypeDefinition type, Set<Builtin> builtins) {
    Set<SimpleTypeDefinition> seen = new HashSet<>();
    Deque<SimpleTypeDefinition> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      SimpleTypeDefinition next = pending.pop();
      if (!seen.add(next)) {
        continue;
      }
      if (next.variety() instanceof Variety.ListOf list) {
        pending.push(list.itemType());
      } else if (next.variety() instanceof Variety.UnionOf union) {
        pending.addAll(union.memberTypes());
      } else if (builtins.contains(next.nearestBuiltin())) {
        return true;
      }
    }
    return false;
  }
}
