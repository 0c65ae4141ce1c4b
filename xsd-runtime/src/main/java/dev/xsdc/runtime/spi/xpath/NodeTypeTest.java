package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import java.util.List;

/** A type test that runs on a node: an untyped element with no parent and no children. */
public final class NodeTypeTest extends TypeTest {
  private final Assertions test;

  /** Takes a list of one test. */
  public NodeTypeTest(Assertions test) {
    this.test = test;
  }

  @Override
  public boolean test(ElementView element) {
    Node node = new UntypedNode(element, UntypedNode.ELEMENT);
    AttributesView attributes = element.attributes();
    for (int index = 0; index < attributes.size(); index++) {
      if (test.reach.attribute(attributes.symbol(index)) != 0) {
        node.append(new UntypedNode(element, index));
      }
    }
    return test.passes(0, node, List.of(), Context.of(element.values()));
  }
}
