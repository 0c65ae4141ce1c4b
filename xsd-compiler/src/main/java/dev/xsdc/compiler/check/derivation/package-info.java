/**
 * The constraints on extending and restricting complex types (Part 1, 3.4.6), and on redefining
 * groups.
 */
@NullMarked
package dev.xsdc.compiler.check.derivation;

import org.jspecify.annotations.NullMarked;
