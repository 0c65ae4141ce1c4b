package dev.xsdc.compiler.output;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words for I/O exceptions, many of which have only a file's name as their message. */
public final class IoErrors {
  private IoErrors() {}

  /** The file, if it is known, and what is wrong. */
  public static String describe(IOException e) {
    return e instanceof FileSystemException about && about.getFile() != null
        ? about.getFile() + ": " + reason(e)
        : reason(e);
  }

  /** What is wrong. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof EOFException) {
      return "it is cut short";
    } else if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return "it is a file, where a folder is needed";
    }
    String reason = e instanceof FileSystemException about ? about.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
