package dev.xsdc.compiler.emit.xpath;

/** A type with every kind of content, and a document of it, for tests to ask questions about. */
final class Sample {
  static final String TYPES = Validators.resource("sample-types.xml");

  private static final String DOCUMENT = Validators.resource("sample-document.xml");

  private Sample() {}

  /** The document, with its root renamed. */
  static String as(String root) {
    return DOCUMENT.replace("ROOT", root);
  }
}
