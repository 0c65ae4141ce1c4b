package dev.xsdc.compiler.source;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a document of WSDL 1.1 or 2.0 says about schemas. */
public final class Wsdl {
  private static final String WSDL_1_1 = "http://schemas.xmlsoap.org/wsdl/";
  private static final String WSDL_2_0 = "http://www.w3.org/ns/wsdl";

  private Wsdl() {}

  public static boolean isWsdl(XmlElement root) {
    return (root.namespace().equals(WSDL_1_1) && root.localName().equals("definitions"))
        || (root.namespace().equals(WSDL_2_0) && root.localName().equals("description"));
  }

  /** The schema elements inside the document. */
  public static List<XmlElement> schemas(XmlElement root) {
    return typeSystems(root).filter(child -> child.is("schema")).toList();
  }

  /** The imports and includes of WSDL, and the imports of XML Schema that stand in its types. */
  public static List<XmlElement> references(XmlElement root) {
    return Stream.of(
            children(root, "import"),
            children(root, "include"),
            typeSystems(root).filter(child -> child.is("import")))
        .flatMap(Function.identity())
        .toList();
  }

  /** The definitions of types that are not in XML Schema: in a draft of it, say, or in RELAX NG. */
  public static List<XmlElement> foreignTypes(XmlElement root) {
    return typeSystems(root)
        .filter(child -> !child.is("schema") && !child.is("import"))
        .filter(child -> !child.namespace().equals(root.namespace()))
        .toList();
  }

  private static Stream<XmlElement> typeSystems(XmlElement root) {
    return children(root, "types").flatMap(types -> types.children().stream());
  }

  private static Stream<XmlElement> children(XmlElement root, String name) {
    return root.children().stream()
        .filter(child -> child.localName().equals(name))
        .filter(child -> child.namespace().equals(root.namespace()));
  }
}
