package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The properties that element and attribute declarations map in the same way. */
final class DeclarationProperties {
  private DeclarationProperties() {}

  /** The name of a local declaration; {@code formDefault} names the attribute of the schema. */
  static QName localName(Declaration declaration, String formDefault) {
    XmlElement xml = declaration.xml();
    String form = xml.token("form", declaration.scope().schema().xml().token(formDefault, ""));
    String byForm = form.equals("qualified") ? declaration.scope().targetNamespace() : "";
    return new QName(xml.token("targetNamespace", byForm), xml.token("name", ""));
  }

  static @Nullable ValueConstraint valueConstraint(XmlElement xml) {
    boolean fixed = xml.has("fixed");
    XmlAttribute value = xml.attribute(fixed ? "fixed" : "default");
    return value == null
        ? null
        : new ValueConstraint(fixed, value.value(), xml.namespaces(), value.location());
  }
}
