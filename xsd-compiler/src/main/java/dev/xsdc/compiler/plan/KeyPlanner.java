package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.KeyPaths;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.spi.KeyScope;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Plans identity constraints, and the index by which an element finds those that can select it. */
final class KeyPlanner {
  private static final int ANY_NAME = -1;

  private final Numbers numbers;

  KeyPlanner(Numbers numbers) {
    this.numbers = numbers;
  }

  @Nullable KeyScopePlan scope(List<IdentityConstraint> constraints) {
    if (constraints.isEmpty()) {
      return null;
    }
    SortedMap<Integer, SortedSet<Integer>> selected = new TreeMap<>();
    SortedSet<Integer> referenced = new TreeSet<>();
    int reach = 0;
    for (IdentityConstraint constraint : constraints) {
      int number = numbers.constraints.of(constraint);
      if (constraint.referencedKey() != null) {
        referenced.add(numbers.constraints.of(constraint.referencedKey()));
      }
      for (ConstraintRow.Path path : paths(constraint.selector())) {
        List<Integer> steps = path.steps();
        int last = steps.isEmpty() ? ANY_NAME : Math.max(ANY_NAME, steps.get(steps.size() - 1));
        selected.computeIfAbsent(last, name -> new TreeSet<>()).add(number);
        reach = Math.max(reach, path.descendants() ? KeyScope.ANY_DEPTH : steps.size());
      }
    }
    List<Integer> forAnyName = List.copyOf(selected.getOrDefault(ANY_NAME, new TreeSet<>()));
    selected.values().forEach(candidates -> candidates.addAll(forAnyName));
    return new KeyScopePlan(selected, referenced, reach);
  }

  ConstraintRow constraint(IdentityConstraint constraint) {
    IdentityConstraint key = constraint.referencedKey();
    return new ConstraintRow(
        constraint,
        key == null ? -1 : numbers.constraints.of(key),
        paths(constraint.selector()),
        constraint.fields().stream().map(this::paths).toList());
  }

  private List<ConstraintRow.Path> paths(KeyPaths paths) {
    return paths.branches().stream().map(this::path).distinct().toList();
  }

  private ConstraintRow.Path path(KeyPaths.Branch branch) {
    Numbering<String> namespaces = new Numbering<>();
    List<Integer> steps = branch.steps().stream().map(test -> step(test, namespaces)).toList();
    int attribute =
        branch.attribute() == null ? KeyPath.NO_ATTRIBUTE : step(branch.attribute(), namespaces);
    return new ConstraintRow.Path(
        branch.descendants(), steps, attribute, List.copyOf(namespaces.items()));
  }

  private int step(KeyPaths.NameTest test, Numbering<String> namespaces) {
    if (test.localName() != null) {
      return numbers.symbols.of(new QName(test.namespace(), test.localName()));
    }
    return test.namespace() == null
        ? KeyPath.ANY
        : KeyPath.ANY - 1 - namespaces.of(test.namespace());
  }
}
