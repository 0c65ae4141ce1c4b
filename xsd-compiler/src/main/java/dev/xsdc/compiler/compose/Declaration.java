package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element of a schema document in the scope that gives it meaning. The same element stands for
 * different components when its document is included into several namespaces.
 */
public record Declaration(XmlElement xml, Scope scope) {
  /** The name attribute, in the target namespace. */
  public QName name() {
    return new QName(scope.targetNamespace(), xml.token("name", ""));
  }

  public Location location() {
    return xml.location();
  }

  /** The name that a QName written here refers to. The syntax stage has checked its prefix. */
  public QName expand(String lexicalName) {
    return scope.adopt(Objects.requireNonNull(xml.expand(lexicalName)));
  }

  /** The first child that has one of the names. */
  public @Nullable Declaration child(String... names) {
    XmlElement child = xml.child(names);
    return child == null ? null : new Declaration(child, scope);
  }

  /** A child that the syntax stage has shown to exist. */
  public Declaration requiredChild(String... names) {
    return Objects.requireNonNull(child(names));
  }

  /** The children that have one of the names, in order. */
  public List<Declaration> children(String... names) {
    List<Declaration> children = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      for (String name : names) {
        if (child.is(name)) {
          children.add(new Declaration(child, scope));
        }
      }
    }
    return children;
  }

  /** All children but annotations. */
  public List<Declaration> content() {
    List<Declaration> children = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      if (!child.is("annotation")) {
        children.add(new Declaration(child, scope));
      }
    }
    return children;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declaration that && xml == that.xml && scope == that.scope;
  }

  @Override
  public int hashCode() {
    return 31 * xml.hashCode() + scope.hashCode();
  }
}
