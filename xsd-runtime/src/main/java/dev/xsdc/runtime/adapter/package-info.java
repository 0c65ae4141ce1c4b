/** Every kind of source in, to a sink such as the engine; and SAX events out. */
@NullMarked
package dev.xsdc.runtime.adapter;

import org.jspecify.annotations.NullMarked;
