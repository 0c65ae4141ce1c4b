/** Compares a build of xsdc with the last release. */
@NullMarked
package dev.xsdc.compatibility;

import org.jspecify.annotations.NullMarked;
