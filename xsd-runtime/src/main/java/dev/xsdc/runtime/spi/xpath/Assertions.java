package dev.xsdc.runtime.spi.xpath;

/** The assertions of one complex type. */
public abstract class Assertions {}
