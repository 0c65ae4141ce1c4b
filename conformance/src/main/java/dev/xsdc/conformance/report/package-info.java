/** What all drivers share: test selection, results, known failures and reports. */
@NullMarked
package dev.xsdc.conformance.report;

import org.jspecify.annotations.NullMarked;
