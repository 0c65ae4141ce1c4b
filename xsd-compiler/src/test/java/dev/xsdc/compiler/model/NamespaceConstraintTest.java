package dev.xsdc.compiler.model;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

final class NamespaceConstraintTest {
  private static final List<String> NAMESPACES = List.of("", "a", "b");

  /** Every constraint over two of the namespaces, with or without a name excluded in each. */
  private static List<NamespaceConstraint> allConstraints() {
    List<NamespaceConstraint> all = new ArrayList<>();
    for (int bits = 0; bits < 32; bits++) {
      boolean negated = (bits & 16) != 0;
      Set<String> namespaces = new HashSet<>();
      Set<QName> names = new HashSet<>();
      for (int i = 0; i < 2; i++) {
        String namespace = NAMESPACES.get(i);
        if ((bits & (1 << i)) != 0) {
          namespaces.add(namespace);
        }
        if ((bits & (4 << i)) != 0 && namespaces.contains(namespace) != negated) {
          names.add(new QName(namespace, "x"));
        }
      }
      all.add(new NamespaceConstraint(negated, namespaces, names, false, false));
    }
    return all;
  }

  @Test
  void unionAndIntersectionAgreeWithTheirOperandsOnEveryName() {
    for (NamespaceConstraint first : allConstraints()) {
      for (NamespaceConstraint second : allConstraints()) {
        for (String namespace : NAMESPACES) {
          for (QName name : List.of(new QName(namespace, "x"), new QName(namespace, "y"))) {
            assertWithMessage("%s or %s on %s", first, second, name)
                .that(first.union(second).allows(name))
                .isEqualTo(first.allows(name) || second.allows(name));
            assertWithMessage("%s and %s on %s", first, second, name)
                .that(first.intersection(second).allows(name))
                .isEqualTo(first.allows(name) && second.allows(name));
          }
        }
      }
    }
  }
}
