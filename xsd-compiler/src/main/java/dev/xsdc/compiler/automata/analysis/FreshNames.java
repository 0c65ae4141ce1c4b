package dev.xsdc.compiler.automata.analysis;

import javax.xml.namespace.QName;

/** Names that no schema can mention. Each stands for all the names that this schema does not. */
public final class FreshNames {
  public static final QName IN_OTHER_NAMESPACE = in("\0");

  private static final String LOCAL_NAME = "*";

  private FreshNames() {}

  public static QName in(String namespace) {
    return new QName(namespace, LOCAL_NAME);
  }

  public static boolean isFresh(QName name) {
    return name.getLocalPart().equals(LOCAL_NAME);
  }
}
