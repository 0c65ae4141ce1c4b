package dev.xsdc.runtime.input;

import com.fasterxml.aalto.in.ReaderConfig;
import java.io.IOException;
import org.xml.sax.SAXException;

/**
 * Reads the ordinary part of a document with Aalto, and stops before the first token that is not
 * ordinary. It drives Aalto's scanner directly, which saves a layer and most of its start-up.
 */
final class AaltoReader {
  private final ReaderConfig config = new ReaderConfig();
  private final AaltoTrust trust = new AaltoTrust();
  private final byte[] buffer = new byte[8192];

  /**
   * Creates a reader for one document after another.
   *
   * @throws LinkageError if Aalto is absent
   */
  AaltoReader() {
    config.doParseLazily(false);
  }

  /**
   * Sends events to the handler, and returns whether it came to the end of the document. If not,
   * the parse says where to go on.
   */
  boolean read(Parse parse) throws IOException, SAXException {
    trust.allowance.set(parse.options);
    // A configuration draws on the spare buffers of the thread that made it, without a lock. This
    // reader moves between threads, so each document gets a copy; they share the symbol table.
    ReaderConfig own = config.createNonShared(null, null, null);
    own.setActualEncoding("UTF-8");
    return new AaltoRun(parse, own, buffer, trust).toEnd();
  }

  boolean isWorthKeeping() {
    return trust.isWorthKeeping();
  }
}
