/**
 * What compiled XPath runs on: nodes and axes, and the part of a document that is kept for
 * assertions. Not public API.
 */
@NullMarked
package dev.xsdc.runtime.spi.xpath;

import org.jspecify.annotations.NullMarked;
