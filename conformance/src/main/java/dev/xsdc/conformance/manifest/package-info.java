/** The driver for manifests: tables of schemas and documents with their verdicts. */
@NullMarked
package dev.xsdc.conformance.manifest;

import org.jspecify.annotations.NullMarked;
