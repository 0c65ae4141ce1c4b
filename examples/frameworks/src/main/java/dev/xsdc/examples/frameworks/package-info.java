/** Services that name no class of xsdc: a system property switches their validator. */
@NullMarked
package dev.xsdc.examples.frameworks;

import org.jspecify.annotations.NullMarked;
