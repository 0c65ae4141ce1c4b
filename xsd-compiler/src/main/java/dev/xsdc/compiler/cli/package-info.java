/** The {@code xsdc} command line: one class for each command. */
@NullMarked
package dev.xsdc.compiler.cli;

import org.jspecify.annotations.NullMarked;
