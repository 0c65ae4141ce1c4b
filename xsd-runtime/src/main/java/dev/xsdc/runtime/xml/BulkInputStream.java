package dev.xsdc.runtime.xml;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made to be read in large pieces. */
abstract class BulkInputStream extends InputStream {
  @Override
  public abstract int read(byte[] target, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    throw new IOException("this stream is read only in bulk");
  }
}
