package dev.xsdc.runtime.spi.value;

/** An XPath item: an atomic value or a node. */
public interface Item {}
