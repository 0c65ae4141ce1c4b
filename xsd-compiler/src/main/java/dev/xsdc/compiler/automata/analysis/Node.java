package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression with counting over leaves, simplified as it is built. Only a whole
 * expression can be {@link #NOTHING}, so every leaf below a node can be reached and left.
 */
final class Node {
  enum Kind {
    LEAF,
    SEQUENCE,
    CHOICE,
    /** Its children are leaves and repeated leaves. */
    ALL,
    REPEAT
  }

  /** Matches the empty sequence alone. */
  static final Node EMPTY = new Node(Kind.SEQUENCE, List.of(), Range.ONE, null);

  /** Matches no sequence at all. */
  static final Node NOTHING = new Node(Kind.CHOICE, List.of(), Range.ONE, null);

  private final Kind kind;
  private final List<Node> children;
  private final Range occurs;
  private final @Nullable Leaf leaf;
  private final int requiredChildren;
  private final boolean nullable;

  private Node(Kind kind, List<Node> children, Range occurs, @Nullable Leaf leaf) {
    this.kind = kind;
    this.children = children;
    this.occurs = occurs;
    this.leaf = leaf;
    int required = 0;
    for (Node child : children) {
      required += child.nullable ? 0 : 1;
    }
    this.requiredChildren = required;
    this.nullable =
        switch (kind) {
          case LEAF -> false;
          case SEQUENCE, ALL -> requiredChildren == 0;
          case CHOICE -> requiredChildren < children.size();
          case REPEAT -> occurs.allowsZero();
        };
  }

  static Node of(Leaf leaf) {
    return new Node(Kind.LEAF, List.of(), Range.ONE, leaf);
  }

  static Node group(Kind kind, List<Node> members) {
    Node neutral = kind == Kind.CHOICE ? NOTHING : EMPTY;
    List<Node> children = new ArrayList<>();
    for (Node member : members) {
      if (member.kind == kind) {
        children.addAll(member.children);
      } else if (member.equals(NOTHING)) {
        return NOTHING;
      } else if (!member.equals(neutral)) {
        children.add(member);
      }
    }
    return switch (children.size()) {
      case 0 -> neutral;
      case 1 -> children.get(0);
      default -> new Node(kind, children, Range.ONE, null);
    };
  }

  static Node repeat(Node body, Range occurs) {
    if (occurs.equals(Range.ZERO) || body.equals(EMPTY)) {
      return EMPTY;
    }
    if (body.equals(NOTHING)) {
      return occurs.allowsZero() ? EMPTY : NOTHING;
    }
    if (occurs.equals(Range.ONE) || (body.nullable && !occurs.allowsMoreThan(BigInteger.ONE))) {
      return body;
    }
    // Empty iterations make up any minimum.
    Range range = body.nullable ? new Range(BigInteger.ZERO, occurs.max()) : occurs;
    if (body.kind == Kind.REPEAT && body.occurs.repeatsWithoutGaps(range)) {
      return repeat(body.body(), body.occurs.times(range));
    }
    Range some = new Range(BigInteger.ONE, range.max());
    if (body.kind == Kind.REPEAT
        && range.allowsZero()
        && !some.isFixed()
        && body.occurs.repeatsWithoutGaps(some)) {
      return repeat(repeat(body, some), Range.OPTIONAL);
    }
    return new Node(Kind.REPEAT, List.of(body), range, null);
  }

  Kind kind() {
    return kind;
  }

  List<Node> children() {
    return children;
  }

  /** What a repetition repeats; any other node is its own body, and occurs once. */
  Node body() {
    return kind == Kind.REPEAT ? children.get(0) : this;
  }

  Range occurs() {
    return occurs;
  }

  /** The leaf of a leaf node, or of a repeated one. */
  Leaf leaf() {
    return Objects.requireNonNull(body().leaf);
  }

  /** Whether it matches the empty sequence. */
  boolean isNullable() {
    return nullable;
  }

  /** Whether one match of this child, and nothing else, is a match of this node. */
  boolean isSatisfiedBy(Node child) {
    return switch (kind) {
      case LEAF -> false;
      case SEQUENCE, ALL -> requiredChildren == (child.nullable ? 0 : 1);
      case CHOICE -> true;
      case REPEAT -> occurs.isReachedBy(BigInteger.ONE);
    };
  }

  /** The first leaf at any depth; an expression of empty groups has none. */
  Optional<Leaf> firstLeaf() {
    return leaf != null
        ? Optional.of(leaf)
        : children.stream().map(Node::firstLeaf).flatMap(Optional::stream).findFirst();
  }

  /** Children that match this node, with every repetition at its minimum. */
  Children sample() {
    if (nullable) {
      return Children.none();
    }
    return switch (kind) {
      case LEAF -> new Children.One(leaf().sampleName());
      case SEQUENCE, ALL -> Children.of(children.stream().map(Node::sample).toList());
      case CHOICE -> children.get(0).sample();
      case REPEAT -> body().sample().repeat(occurs.min());
    };
  }
}
