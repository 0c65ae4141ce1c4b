/** The Gradle plugin {@code dev.xsdc}: a thin layer over the compiler's package {@code project}. */
@NullMarked
package dev.xsdc.gradle;

import org.jspecify.annotations.NullMarked;
