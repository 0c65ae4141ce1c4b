/**
 * The document type declaration, and entities. Nothing here is loaded until a document needs it.
 */
@NullMarked
package dev.xsdc.runtime.xml.dtd;

import org.jspecify.annotations.NullMarked;
