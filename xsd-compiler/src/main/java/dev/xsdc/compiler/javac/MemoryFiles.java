package dev.xsdc.compiler.javac;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.function.Consumer;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** The files that javac reads and writes, held in memory. */
final class MemoryFiles {
  private MemoryFiles() {}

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

  /** A file for javac to read. It lists thousands and opens few, so making one is cheap. */
  abstract static class Input extends SimpleJavaFileObject {
    private static final URI ROOT = uri("");

    final String path;
    private final String className;
    private final String packageName;

    Input(String path, Kind kind) {
      super(ROOT, kind);
      this.path = path;
      className = ClassFileNames.classOf(path);
      packageName = ClassFileNames.packageOf(className);
    }

    final String className() {
      return className;
    }

    final String packageName() {
      return packageName;
    }

    @Override
    public final String getName() {
      return path;
    }

    @Override
    public final URI toUri() {
      return uri(path);
    }

    @Override
    public final boolean isNameCompatible(String simpleName, Kind other) {
      return other == kind && ("/" + path).endsWith("/" + simpleName + kind.extension);
    }
  }

  /** A source file, whose text is asked for when javac reads it. */
  static final class Source extends Input {
    private final Map<String, String> sources;

    Source(String path, Map<String, String> sources) {
      super(path, Kind.SOURCE);
      this.sources = sources;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return requireNonNull(sources.get(path));
    }
  }

  /** A class file of the runtime library, read once when a run of javac first needs it. */
  static final class LibraryClass extends Input {
    private byte @Nullable [] bytes;

    LibraryClass(String path) {
      super(path, Kind.CLASS);
    }

    @Override
    public synchronized InputStream openInputStream() throws IOException {
      if (bytes == null) {
        bytes = RuntimeLibrary.read(path);
      }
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
