package dev.xsdc.compiler.plan;

import java.util.List;
import javax.xml.namespace.QName;

/** The numbers of element and attribute names. Those of global elements come first. */
public final class Symbols {
  private final Numbering<QName> numbering = new Numbering<>();

  Symbols() {}

  /** The symbol of a name, which is new if nothing has asked for the name before. */
  public int of(QName name) {
    return numbering.of(name);
  }

  /** The names so far, each at the index of its symbol. */
  public List<QName> names() {
    return numbering.items();
  }
}
