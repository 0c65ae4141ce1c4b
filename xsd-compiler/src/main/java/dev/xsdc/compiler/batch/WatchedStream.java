package dev.xsdc.compiler.batch;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose subclass sees every byte that is read, and the end. */
abstract class WatchedStream extends InputStream {
  private final InputStream in;

  WatchedStream(InputStream in) {
    this.in = in;
  }

  abstract void passed(byte[] bytes, int offset, int length) throws IOException;

  void ended() throws IOException {}

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    if (count < 0) {
      ended();
    } else {
      passed(bytes, offset, count);
    }
    return count;
  }

  /** {@code GZIPInputStream} looks for a further member only if this says that there are bytes. */
  @Override
  public final int available() throws IOException {
    return in.available();
  }

  @Override
  public final void close() throws IOException {
    in.close();
  }
}
