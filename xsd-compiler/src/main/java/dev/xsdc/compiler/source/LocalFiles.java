package dev.xsdc.compiler.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads files and the entries of local jars. There is no other way in, so none to a network. */
public final class LocalFiles {
  private LocalFiles() {}

  public static boolean isLocal(URI uri) {
    return JarEntries.isEntry(uri) || Uris.file(uri) != null;
  }

  /** The exception's message is a phrase that says what is wrong. */
  public static byte[] read(URI uri) throws IOException {
    try {
      return JarEntries.isEntry(uri) ? JarEntries.read(uri) : Files.readAllBytes(existingFile(uri));
    } catch (AccessDeniedException e) {
      throw new IOException("permission denied", e);
    }
  }

  /** The same as a stream, for a file of any size. */
  public static InputStream open(URI uri) throws IOException {
    try {
      return JarEntries.isEntry(uri)
          ? new ByteArrayInputStream(JarEntries.read(uri))
          : Files.newInputStream(existingFile(uri));
    } catch (AccessDeniedException e) {
      throw new IOException("permission denied", e);
    }
  }

  static Path existingFile(URI uri) throws IOException {
    Path file = Uris.file(uri);
    if (file == null) {
      throw new AbsentDocumentException(
          "xsdc reads only local files and jars; map the address to a local copy in a catalog,"
              + " which \"xsdc vendor\" can write",
          uri.toString());
    }
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (AccessDeniedException e) {
      throw e;
    } catch (FileSystemException e) {
      throw new AbsentDocumentException("no such file");
    }
    if (attributes.isDirectory()) {
      throw new AbsentDocumentException("it is a folder");
    }
    if (!attributes.isRegularFile()) {
      // A device or pipe might never end.
      throw new IOException("it is not a regular file");
    }
    return file;
  }
}
