/**
 * Turns every kind of document into SAX events, and fetches nothing.
 *
 * <p>Text takes one road. {@link dev.xsdc.runtime.input.DocumentBytes} serves it as checked UTF-8,
 * whatever its encoding. Aalto, if present, reads for as long as the document is ordinary. At the
 * first thing that is not (a DOCTYPE, a mistake, a huge token) the JDK's parser takes over from
 * that very token. So the JDK's parser alone judges all that is doubtful, and verdicts, messages
 * and limits are the same with Aalto as without.
 */
@NullMarked
package dev.xsdc.runtime.input;

import org.jspecify.annotations.NullMarked;
