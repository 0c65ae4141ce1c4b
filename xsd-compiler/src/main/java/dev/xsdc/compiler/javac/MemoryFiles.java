package dev.xsdc.compiler.javac;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Consumer;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** The files that javac reads and writes, held in memory. */
final class MemoryFiles {
  private MemoryFiles() {}

  static JavaFileObject source(String path, String text) {
    return new SimpleJavaFileObject(uri(path), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  /** A class file whose bytes go to {@code sink} once javac has written them all. */
  static JavaFileObject output(String className, Consumer<byte[]> sink) {
    return new SimpleJavaFileObject(classUri(className), JavaFileObject.Kind.CLASS) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            sink.accept(toByteArray());
          }
        };
      }
    };
  }

  /** A class file for javac to read. */
  static final class LibraryClass extends SimpleJavaFileObject {
    private final String className;
    private final byte[] bytes;

    LibraryClass(String className, byte[] bytes) {
      super(classUri(className), Kind.CLASS);
      this.className = className;
      this.bytes = bytes;
    }

    String className() {
      return className;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes);
    }
  }

  private static URI classUri(String className) {
    return uri(ClassFileNames.pathOf(className));
  }

  private static URI uri(String path) {
    try {
      return new URI("memory", null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(path, e);
    }
  }
}
