package dev.xsdc.runtime.spi.xpath;

/** The seven kinds of node of the XPath data model. */
public enum NodeKind {
  DOCUMENT,
  ELEMENT,
  ATTRIBUTE,
  TEXT,
  COMMENT,
  PROCESSING_INSTRUCTION,
  NAMESPACE
}
