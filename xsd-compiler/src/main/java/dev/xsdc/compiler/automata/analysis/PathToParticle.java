package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the children that lead to a place in a content model. */
final class PathToParticle {
  private PathToParticle() {}

  /**
   * Children that lead to the start of {@code target}.
   *
   * @param scope the repetitions below this node are in an iteration after which they may end; it
   *     and those above it are in their first
   */
  static Children leadingTo(Node root, Node scope, Node target) {
    Deque<Node> path = new ArrayDeque<>();
    findPath(root, target, path);
    List<Children> parts = new ArrayList<>();
    boolean belowScope = false;
    for (Node node = path.pop(); !path.isEmpty(); node = path.pop()) {
      if (node.kind() == Node.Kind.SEQUENCE) {
        List<Node> earlier = node.children().subList(0, node.children().indexOf(path.peek()));
        earlier.forEach(item -> parts.add(item.sample()));
      } else if (belowScope && node.kind() == Node.Kind.REPEAT) {
        parts.add(node.body().sample().repeat(node.occurs().min().subtract(BigInteger.ONE)));
      }
      belowScope |= node.equals(scope);
    }
    return Children.of(parts);
  }

  private static boolean findPath(Node node, Node target, Deque<Node> path) {
    boolean found = node.equals(target);
    for (int i = 0; !found && i < node.children().size(); i++) {
      found = findPath(node.children().get(i), target, path);
    }
    if (found) {
      path.push(node);
    }
    return found;
  }
}
