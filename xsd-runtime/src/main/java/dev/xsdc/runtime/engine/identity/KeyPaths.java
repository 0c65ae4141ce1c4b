package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.engine.message.Ancestry;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.xml.Name;

/** Matches the paths of selectors and fields against the open elements. */
final class KeyPaths {
  private KeyPaths() {}

  /** Whether the child steps of a path lead from the element at a depth to the innermost one. */
  static boolean leadsHere(Ancestry open, KeyPath path, int from) {
    int first = open.depth() - path.steps.length;
    return (path.descendants ? first >= from : first == from) && endsHere(open, path);
  }

  /** Whether the innermost elements have the names of a path's child steps. */
  static boolean endsHere(Ancestry open, KeyPath path) {
    int first = open.depth() - path.steps.length;
    for (int i = path.steps.length; i > 0 && first > 0; i--) {
      Name name = open.name(first + i);
      if (!path.takes(path.steps[i - 1], name.symbol, name.namespace)) {
        return false;
      }
    }
    return first > 0;
  }
}
