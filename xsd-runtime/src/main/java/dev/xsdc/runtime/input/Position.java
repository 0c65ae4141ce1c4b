package dev.xsdc.runtime.input;

/** An offset in the document's bytes, with its line and column. */
final class Position {
  long offset;
  int line = 1;
  int column = 1;
  private boolean afterCarriageReturn;

  void set(long offset, int line, int column) {
    this.offset = offset;
    this.line = line;
    this.column = column;
    afterCarriageReturn = false;
  }

  /** Moves past one byte of UTF-8. Columns count {@code char}s, as editors and SAX do. */
  void pass(int value) {
    offset++;
    if (value == '\r' || value == '\n') {
      if (value == '\r' || !afterCarriageReturn) {
        line++;
      }
      column = 1;
    } else if (!Utf8.isContinuation(value)) {
      column += (value & 0xFF) >= 0xF0 ? 2 : 1;
    }
    afterCarriageReturn = value == '\r';
  }
}
