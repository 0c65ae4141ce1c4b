/** The validators of {@code javax.xml.validation}, on the same engine as the plain API. */
@NullMarked
package dev.xsdc.runtime.jaxp;

import org.jspecify.annotations.NullMarked;
