package dev.xsdc.compiler.xpath.syntax;

import javax.xml.namespace.QName;

/** A variable. Two of one name are different objects. */
public final class Variable {
  /** Who gives a variable its value. */
  public enum Source {
    /** {@code for}, {@code some} or {@code every}. */
    CLAUSE,
    /** XSD, as {@code $value}. */
    VALUE,
    /** The caller of a free-standing expression. */
    CALLER
  }

  private final QName name;
  private final Source source;
  private final int index;

  /** Creates a variable; {@code index} is its place among those that the caller gives. */
  public Variable(QName name, Source source, int index) {
    this.name = name;
    this.source = source;
    this.index = index;
  }

  public QName name() {
    return name;
  }

  public Source source() {
    return source;
  }

  public int index() {
    return index;
  }

  @Override
  public String toString() {
    return "$" + name;
  }
}
