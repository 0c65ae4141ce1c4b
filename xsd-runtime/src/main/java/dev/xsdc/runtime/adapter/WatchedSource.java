package dev.xsdc.runtime.adapter;

import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/**
 * A source whose stream or reader remembers its failure. Xerces takes an {@code EOFException}, such
 * as a gzip stream throws when it is cut short, for the end of the document.
 */
final class WatchedSource extends InputSource {
  private @Nullable IOException failure;

  WatchedSource(InputSource source) {
    setSystemId(source.getSystemId());
    setPublicId(source.getPublicId());
    setEncoding(source.getEncoding());
    setByteStream(source.getByteStream() == null ? null : new Bytes(source.getByteStream()));
    setCharacterStream(
        source.getCharacterStream() == null ? null : new Characters(source.getCharacterStream()));
  }

  void rethrowFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  private IOException noted(IOException e) {
    failure = e;
    return e;
  }

  private final class Bytes extends FilterInputStream {
    Bytes(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      try {
        return in.read();
      } catch (IOException e) {
        throw noted(e);
      }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        return in.read(target, offset, length);
      } catch (IOException e) {
        throw noted(e);
      }
    }
  }

  private final class Characters extends FilterReader {
    Characters(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      try {
        return in.read(target, offset, length);
      } catch (IOException e) {
        throw noted(e);
      }
    }
  }
}
