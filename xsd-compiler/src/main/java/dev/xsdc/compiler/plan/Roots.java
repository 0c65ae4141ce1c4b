package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the global elements that the option {@code roots} names. */
final class Roots {
  private static final Location OPTION = new Location("roots", 0, 0);

  private Roots() {}

  /** A name without a namespace that no element has stands for all of that local name. */
  static List<QName> resolve(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    Set<QName> globals = schema.elements().keySet();
    Set<QName> roots = new LinkedHashSet<>();
    for (QName root : options.roots()) {
      List<QName> namesakes = named(globals, root.getLocalPart());
      if (globals.contains(root)) {
        roots.add(root);
      } else if (root.getNamespaceURI().isEmpty() && !namesakes.isEmpty()) {
        roots.addAll(namesakes);
      } else {
        diagnostics.error(
            OPTION,
            "xsdc-root",
            "the schema has no global element " + root + advice(root, globals));
      }
    }
    return List.copyOf(roots);
  }

  private static List<QName> named(Set<QName> globals, @Nullable String localName) {
    return globals.stream().filter(name -> name.getLocalPart().equals(localName)).toList();
  }

  private static String advice(QName root, Set<QName> globals) {
    List<QName> near = named(globals, root.getLocalPart());
    if (near.isEmpty()) {
      List<String> localNames = globals.stream().map(QName::getLocalPart).toList();
      near = named(globals, Suggestions.nearest(root.getLocalPart(), localNames));
    }
    return near.isEmpty() ? "" : ". Did you mean " + near.get(0) + "?";
  }
}
