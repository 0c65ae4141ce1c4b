/** Makes random schemas and documents, and compares xsdc's verdicts on them with Xerces's. */
@NullMarked
package dev.xsdc.conformance.random;

import org.jspecify.annotations.NullMarked;
