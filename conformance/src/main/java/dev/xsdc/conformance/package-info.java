/** Checks xsdc against the W3C test suites, manifests of documents, a peer and fuzzers. */
@NullMarked
package dev.xsdc.conformance;

import org.jspecify.annotations.NullMarked;
