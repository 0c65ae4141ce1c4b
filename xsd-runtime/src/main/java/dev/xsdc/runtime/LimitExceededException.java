package dev.xsdc.runtime;

import org.jspecify.annotations.Nullable;

/** The refusal to judge a document, because it goes past a {@link Limit}. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;
  private final int value;
  private final @Nullable String file;
  private final int line;
  private final int column;

  /**
   * Creates a refusal.
   *
   * @param limit the limit that was passed
   * @param value its setting
   * @param file the document's name, or null
   * @param line where reading stopped, or -1
   * @param column where reading stopped, or -1
   */
  public LimitExceededException(
      Limit limit, int value, @Nullable String file, int line, int column) {
    super(
        "the document has more than "
            + value
            + " "
            + limit.unit()
            + "; to validate it, raise the limit "
            + limit.name());
    this.limit = limit;
    this.value = value;
    this.file = file;
    this.line = line;
    this.column = column;
  }

  /** Returns the limit that was passed. */
  public Limit limit() {
    return limit;
  }

  /** Returns the limit's setting. */
  public int value() {
    return value;
  }

  /** Returns the document's name, or null if it has none. */
  public @Nullable String file() {
    return file;
  }

  /** Returns the line where reading stopped, from 1, or -1 if the source has no lines. */
  public int line() {
    return line;
  }

  /** Returns the column where reading stopped, from 1, or -1 if the source has no lines. */
  public int column() {
    return column;
  }
}
