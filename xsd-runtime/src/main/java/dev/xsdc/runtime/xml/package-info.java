/**
 * XML without schemas: buffers, encodings, names, namespaces, positions and well-formedness.
 *
 * <p>Whatever its encoding, text is read as UTF-8 from a {@link dev.xsdc.runtime.xml.Window}.
 */
@NullMarked
package dev.xsdc.runtime.xml;

import org.jspecify.annotations.NullMarked;
