package dev.xsdc.runtime.infoset;

import dev.xsdc.runtime.InfosetListener;
import dev.xsdc.runtime.InfosetNode.Attempted;
import dev.xsdc.runtime.engine.ElementObserver;
import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import java.util.BitSet;

/** Follows the validation of one document, and tells a listener. */
public final class InfosetFeed implements ElementObserver {
  private final InfosetListener listener;

  // By depth: whether the open element, or anything in it so far, has a type, or lacks one.
  private final BitSet someTyped = new BitSet();
  private final BitSet someUntyped = new BitSet();

  public InfosetFeed(InfosetListener listener) {
    this.listener = listener;
  }

  @Override
  public void start(ElementView element) {
    int depth = element.depth();
    someTyped.set(depth, element.type() != null);
    someUntyped.set(depth, element.type() == null);
    AttributesView attributes = element.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      (AttributeNode.isAssessed(attributes, i) ? someTyped : someUntyped).set(depth);
    }
    listener.startElement(new ElementNode(element, attempted(depth), /* ended= */ false));
    for (int i = 0; i < attributes.size(); i++) {
      listener.attribute(new AttributeNode(element, i));
    }
  }

  @Override
  public boolean needsValue(TypeDefinition type) {
    return true;
  }

  @Override
  public void end(ElementView element) {
    int depth = element.depth();
    listener.endElement(new ElementNode(element, attempted(depth), /* ended= */ true));
    if (someTyped.get(depth)) {
      someTyped.set(depth - 1);
    }
    if (someUntyped.get(depth)) {
      someUntyped.set(depth - 1);
    }
  }

  private Attempted attempted(int depth) {
    if (!someTyped.get(depth)) {
      return Attempted.NONE;
    }
    return someUntyped.get(depth) ? Attempted.PARTIAL : Attempted.FULL;
  }
}
