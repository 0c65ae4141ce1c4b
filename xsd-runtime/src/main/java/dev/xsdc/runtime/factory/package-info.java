/** What the JAXP schema factories share, and how generated validators are found by content. */
@NullMarked
package dev.xsdc.runtime.factory;

import org.jspecify.annotations.NullMarked;
