package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.content.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The identity constraints of one element declaration, indexed by the names that their selectors
 * end in. An element pays only for the constraints that can select it.
 */
public final class KeyScope {
  /** The {@link #reach} of selectors that start with {@code .//}. */
  public static final int ANY_DEPTH = Integer.MAX_VALUE;

  /** The most steps that any selector has. */
  public final int reach;

  private final int[] referenced;

  /** By name, plus one: the constraints that may select it. */
  private final int[][] byName;

  /** The same, resolved on first use. A race only repeats that: all fields in them are final. */
  private final @Nullable Candidates[] resolved;

  /** Constraints that may select an element, each with those of its paths that may. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Candidates(IdentityConstraint[] constraints, KeyPath[][] paths) {}

  /**
   * Takes the tables.
   *
   * @param selected for each name, ascending, in which a selector ends: the name plus one, or 0 for
   *     any name; the number of constraints; their numbers
   * @param referenced the constraints that the keyrefs refer to, ascending
   */
  KeyScope(String selected, String referenced, int reach) {
    int[] rows = Numbers.parse(selected);
    this.referenced = Numbers.parse(referenced);
    this.reach = reach;
    int last = 0;
    for (int at = 0; at < rows.length; at += 2 + rows[at + 1]) {
      last = rows[at];
    }
    byName = new int[last + 1][];
    for (int at = 0; at < rows.length; at += 2 + rows[at + 1]) {
      byName[rows[at]] = Arrays.copyOfRange(rows, at + 2, at + 2 + rows[at + 1]);
    }
    resolved = new Candidates[byName.length];
  }

  /** What may select an element of this name, if anything. */
  public @Nullable Candidates candidates(int name, SchemaTables tables) {
    int index = name + 1 < byName.length && byName[name + 1] != null ? name + 1 : 0;
    Candidates known = resolved[index];
    return known != null || byName[index] == null ? known : resolve(index, tables);
  }

  private Candidates resolve(int index, SchemaTables tables) {
    IdentityConstraint[] constraints = new IdentityConstraint[byName[index].length];
    KeyPath[][] paths = new KeyPath[constraints.length][];
    for (int i = 0; i < constraints.length; i++) {
      constraints[i] = tables.constraint(byName[index][i]);
      List<KeyPath> possible = new ArrayList<>();
      for (KeyPath path : constraints[i].selector) {
        if (path.mayEndIn(index - 1)) {
          possible.add(path);
        }
      }
      paths[i] = possible.toArray(new KeyPath[0]);
    }
    Candidates candidates = new Candidates(constraints, paths);
    resolved[index] = candidates;
    return candidates;
  }

  /** Whether a keyref of this scope refers to the constraint. */
  public boolean refersTo(int constraint) {
    return Arrays.binarySearch(referenced, constraint) >= 0;
  }
}
