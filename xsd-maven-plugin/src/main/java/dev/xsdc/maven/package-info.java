/** The Maven goals: a thin layer over the compiler, which knows what a build can leave undone. */
@NullMarked
package dev.xsdc.maven;

import org.jspecify.annotations.NullMarked;
