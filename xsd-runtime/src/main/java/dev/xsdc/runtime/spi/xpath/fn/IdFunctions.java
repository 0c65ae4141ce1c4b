package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.spi.value.XmlNames;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Functions that find nodes by their IDs and IDREFs (15.5.2, 15.5.3, 15.5.7). */
public final class IdFunctions {
  private IdFunctions() {}

  public static List<Node> id(List<AtomicValue> references, Node node, Context context) {
    return identified(references, node, false, context);
  }

  /** Like {@link #id}, but an element of type ID identifies its parent and not itself. */
  public static List<Node> elementWithId(List<AtomicValue> references, Node node, Context context) {
    return identified(references, node, true, context);
  }

  public static List<Node> idref(List<AtomicValue> ids, Node node, Context context) {
    Set<String> wanted = new HashSet<>();
    for (AtomicValue id : ids) {
      wanted.add(Whitespace.collapse((String) id.value()));
    }
    List<Node> found = new ArrayList<>();
    for (Node candidate : documentOf(node, context)) {
      if (holdsReferences(candidate)
          && !Collections.disjoint(wanted, names(candidate.stringValue()))) {
        found.add(candidate);
      }
    }
    return found;
  }

  private static List<Node> identified(
      List<AtomicValue> references, Node node, boolean byChild, Context context) {
    Set<String> wanted = new HashSet<>();
    for (AtomicValue reference : references) {
      wanted.addAll(names((String) reference.value()));
    }
    List<Node> document = documentOf(node, context);
    Set<Node> owners = new HashSet<>();
    for (Node candidate : document) {
      // Of several nodes with one ID, only the first counts.
      if (holdsId(candidate) && wanted.remove(Whitespace.collapse(candidate.stringValue()))) {
        Node owner =
            byChild || candidate.kind() == NodeKind.ATTRIBUTE ? candidate.parent() : candidate;
        if (owner != null && owner.kind() == NodeKind.ELEMENT) {
          owners.add(owner);
        }
      }
    }
    document.retainAll(owners);
    return document;
  }

  private static boolean holdsId(Node node) {
    if (node.annotation() == null || node.isNilled()) {
      return false;
    }
    List<AtomicValue> value = node.typedValue();
    return node.annotation() == Builtin.ID
        || (value.size() == 1 && value.get(0).type() == Builtin.ID);
  }

  private static boolean holdsReferences(Node node) {
    Builtin type = node.annotation();
    if (type == null || node.isNilled()) {
      return false;
    }
    for (AtomicValue atom : node.typedValue()) {
      if (atom.type() == Builtin.IDREF) {
        return true;
      }
    }
    return type == Builtin.IDREF || type == Builtin.IDREFS;
  }

  private static List<String> names(String text) {
    List<String> names = new ArrayList<>();
    for (String token : Whitespace.collapse(text).split(" ", -1)) {
      if (XmlNames.isNCName(token)) {
        names.add(token);
      }
    }
    return names;
  }

  /** All nodes of the document that holds {@code node}, in document order. */
  private static List<Node> documentOf(Node node, Context context) {
    Node root = node.root();
    if (root.kind() != NodeKind.DOCUMENT) {
      throw new XPathException("FODC0001", "the node is not in a document");
    }
    List<Node> nodes = new ArrayList<>();
    List<Node> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      Node next = pending.remove(pending.size() - 1);
      nodes.add(next);
      nodes.addAll(next.attributes());
      pending.addAll(SequenceFunctions.reverse(next.children()));
    }
    context.spend(nodes.size());
    return nodes;
  }
}
