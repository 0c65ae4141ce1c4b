/**
 * JAXP schema factories that compile a schema when the application runs. They need a JDK; a
 * validator generated at build time needs none, and starts much faster.
 */
@NullMarked
package dev.xsdc.compiler.jaxp;

import org.jspecify.annotations.NullMarked;
