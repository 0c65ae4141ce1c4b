package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A content model with its named groups written out, ready for analysis. */
public final class ContentTree {
  private final Location location;
  private final Node root;
  private final List<Leaf> leaves;
  private final Map<QName, ElementDeclaration> declarations;
  private final @Nullable Leaf openWildcard;
  private final boolean interleaved;

  ContentTree(
      Location location,
      Node root,
      List<Leaf> leaves,
      Map<QName, ElementDeclaration> declarations,
      @Nullable Leaf openWildcard,
      boolean interleaved) {
    this.location = location;
    this.root = root;
    this.leaves = leaves;
    this.declarations = declarations;
    this.openWildcard = openWildcard;
    this.interleaved = interleaved;
  }

  /**
   * The tree of a content model whose all-groups obey cos-all-limited.
   *
   * @param substitutes the declarations that a particle with the given term contains, by name
   * @param globalNames the names of all global element declarations
   * @param limit the most particles to write out
   */
  public static ContentTree of(
      ContentType.Elements content,
      Function<ElementDeclaration, Map<QName, ElementDeclaration>> substitutes,
      Set<QName> globalNames,
      int limit)
      throws TooLargeException {
    return new TreeBuilder(substitutes, globalNames, new SearchBudget(limit)).build(content);
  }

  public Location location() {
    return location;
  }

  /** The leaves of the particle, in document order. */
  public List<Leaf> leaves() {
    return leaves;
  }

  /** The first declaration of each name that the model contains, if only implicitly. */
  public Map<QName, ElementDeclaration> declarations() {
    return declarations;
  }

  /** The wildcard of the open content. */
  public @Nullable Leaf openWildcard() {
    return openWildcard;
  }

  /** The wildcards of the particle, and that of the open content. */
  public List<Leaf> wildcards() {
    return Stream.concat(leaves.stream().filter(Leaf::isWildcard), Stream.ofNullable(openWildcard))
        .toList();
  }

  Node root() {
    return root;
  }

  /** Whether open content is allowed anywhere. */
  boolean isInterleaved() {
    return interleaved;
  }

  /** Whether open content is allowed, and only at the end. */
  boolean hasSuffix() {
    return openWildcard != null && !interleaved;
  }

  /** This model with a part of its expression. */
  ContentTree withRoot(Node part) {
    return new ContentTree(location, part, leaves, declarations, openWildcard, interleaved);
  }
}
