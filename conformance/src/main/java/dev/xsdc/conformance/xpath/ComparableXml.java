package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.fn.NodeFunctions;
import dev.xsdc.runtime.spi.xpath.fn.StringFunctions;
import java.util.List;

/** Writes a sequence as markup that is equal for two sequences if they serialize as equal XML. */
final class ComparableXml {
  private final StringBuilder out = new StringBuilder();
  private final boolean withPrefixes;

  private ComparableXml(boolean withPrefixes) {
    this.withPrefixes = withPrefixes;
  }

  static String of(List<? extends Item> items, boolean withPrefixes) {
    ComparableXml xml = new ComparableXml(withPrefixes);
    Item previous = null;
    for (Item item : items) {
      if (item instanceof Node node) {
        xml.write(node);
      } else {
        xml.out.append(previous instanceof AtomicValue ? " " : "").append(escaped(item));
      }
      previous = item;
    }
    return xml.out.toString();
  }

  private void write(Node node) {
    switch (node.kind()) {
      case TEXT -> out.append(escaped(node));
      case DOCUMENT -> node.children().forEach(this::write);
      case ELEMENT -> {
        List<String> attributes = node.attributes().stream().map(this::leaf).sorted().toList();
        out.append('<').append(name(node)).append(attributes).append('>');
        node.children().forEach(this::write);
        out.append("</>");
      }
      default -> out.append(leaf(node));
    }
  }

  private String leaf(Node node) {
    return "<" + node.kind() + " " + name(node) + " " + escaped(node) + "/>";
  }

  private String name(Node node) {
    return node.name() + (withPrefixes ? " " + NodeFunctions.name(node) : "");
  }

  private static String escaped(Item item) {
    return StringFunctions.string(item).replace("&", "&amp;").replace("<", "&lt;");
  }
}
