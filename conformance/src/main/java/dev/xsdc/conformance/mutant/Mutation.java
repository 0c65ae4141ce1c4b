package dev.xsdc.conformance.mutant;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The kinds of mistake. Not each makes every document invalid. */
enum Mutation {
  DELETE,
  DUPLICATE,
  SWAP_WITH_NEXT,
  RENAME,
  CHANGE_NAMESPACE,
  INSERT_OTHER,
  EMPTY,
  ADD_TEXT,
  NIL,
  CHANGE_TEXT,
  REMOVE_ATTRIBUTE,
  BORROW_ATTRIBUTE,
  CHANGE_ATTRIBUTE;

  /**
   * Changes the target, unless this kind of mistake cannot be made there.
   *
   * @param other any element of the same document, as a source of plausible names and values
   * @return whether anything changed
   */
  boolean apply(Element target, Element other, Random random) {
    Node parent = target.getParentNode();
    Element next = nextElement(target);
    List<Attr> attributes = attributes(this == BORROW_ATTRIBUTE ? other : target);
    boolean isPossible =
        switch (this) {
          case DELETE, DUPLICATE, INSERT_OTHER -> parent instanceof Element;
          case SWAP_WITH_NEXT -> next != null;
          case CHANGE_TEXT -> target.getElementsByTagName("*").getLength() == 0;
          case REMOVE_ATTRIBUTE, BORROW_ATTRIBUTE, CHANGE_ATTRIBUTE -> !attributes.isEmpty();
          default -> true;
        };
    if (!isPossible) {
      return false;
    }
    switch (this) {
      case DELETE -> parent.removeChild(target);
      case DUPLICATE -> parent.insertBefore(target.cloneNode(true), target);
      case SWAP_WITH_NEXT -> parent.insertBefore(next, target);
      case RENAME -> rename(target, other.getNamespaceURI(), other.getTagName());
      case CHANGE_NAMESPACE -> rename(target, "urn:mutant", "mutant:" + target.getLocalName());
      case INSERT_OTHER -> parent.insertBefore(other.cloneNode(true), target);
      case EMPTY -> target.setTextContent("");
      case ADD_TEXT ->
          target.appendChild(
              target.getOwnerDocument().createTextNode(random.nextBoolean() ? "x" : " "));
      case NIL -> {
        target.setAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi:nil", "true");
        if (random.nextBoolean()) {
          target.setTextContent("");
        }
      }
      case CHANGE_TEXT ->
          target.setTextContent(
              Values.near(target.getTextContent(), other.getTextContent(), random));
      default -> change(attributes.get(random.nextInt(attributes.size())), target, other, random);
    }
    return true;
  }

  private void change(Attr attribute, Element target, Element other, Random random) {
    if (this == REMOVE_ATTRIBUTE) {
      target.removeAttributeNode(attribute);
    } else if (this == BORROW_ATTRIBUTE) {
      target.setAttributeNS(attribute.getNamespaceURI(), attribute.getName(), attribute.getValue());
    } else {
      attribute.setValue(
          Values.near(attribute.getValue(), other.getAttribute(attribute.getName()), random));
    }
  }

  private static void rename(Element element, @Nullable String namespace, String name) {
    element.getOwnerDocument().renameNode(element, namespace, name);
  }

  private static @Nullable Element nextElement(Element element) {
    Node next = element.getNextSibling();
    while (next != null && !(next instanceof Element)) {
      next = next.getNextSibling();
    }
    return (Element) next;
  }

  /** The attributes, without namespace declarations and hints at schemas. */
  private static List<Attr> attributes(Element element) {
    return IntStream.range(0, element.getAttributes().getLength())
        .mapToObj(i -> (Attr) element.getAttributes().item(i))
        .filter(attribute -> !attribute.getName().matches("xmlns(:.*)?|.*[sS]chemaLocation"))
        .toList();
  }
}
