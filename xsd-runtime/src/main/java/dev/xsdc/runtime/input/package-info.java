/**
 * Turns every kind of document into SAX events, and fetches nothing.
 *
 * <p>Text takes one road. {@link dev.xsdc.runtime.input.DocumentBytes} serves it as UTF-8, whatever
 * its encoding. {@link dev.xsdc.runtime.input.PlainReader}, or Aalto if it is asked for, reads for
 * as long as the document is plain. At the first thing that is not (a DOCTYPE, a mistake, a huge
 * token) the JDK's parser takes over from that very token. So the JDK's parser alone judges all
 * that is doubtful, and verdicts, messages and limits are the same whichever began.
 */
@NullMarked
package dev.xsdc.runtime.input;

import org.jspecify.annotations.NullMarked;
