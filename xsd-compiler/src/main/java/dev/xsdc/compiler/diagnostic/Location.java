package dev.xsdc.compiler.diagnostic;

/**
 * A place in a schema document.
 *
 * @param file the name to show: a path as the user would write it, or a URI
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 */
public record Location(String file, int line, int column) {
  /** The location of components that no document declares. */
  public static final Location BUILT_IN = new Location("(built in)", 0, 0);

  /** The last segment of the file name: all that generated code may show, to be reproducible. */
  public String fileName() {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
