/**
 * The driver for the W3C XML Schema test suite. Its {@code common/xsts.xsd} explains the format.
 */
@NullMarked
package dev.xsdc.conformance.xsd;

import org.jspecify.annotations.NullMarked;
