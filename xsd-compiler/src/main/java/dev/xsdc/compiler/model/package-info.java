/**
 * Schema components, named as in XSD 1.1 Part 1. Declarations and definitions are compared by
 * identity, so never iterate over a hash table of them.
 */
@NullMarked
package dev.xsdc.compiler.model;

import org.jspecify.annotations.NullMarked;
