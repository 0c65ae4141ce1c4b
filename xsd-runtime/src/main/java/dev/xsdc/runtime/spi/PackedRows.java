package dev.xsdc.runtime.spi;

/**
 * A table whose rows are packed as text, which costs javac far less than the calls that it stands
 * for. The text of a run is a list of fields, each ended by U+0000: first its rows, and then the
 * strings that they use.
 *
 * <p>A row is the calls of {@link Rows} and {@link Row} with their arguments, each followed by a
 * space: {@code "element 7 54 at 0 3 "} is {@code element(7, 54).at("order.xsd", 3)}. A string is
 * given by its place among the strings, an object by its number among the parts, and a list by its
 * length and then its items.
 */
public abstract class PackedRows extends Rows {
  private final int firstNumber;
  private final int rowsPerRun;

  protected PackedRows(int firstNumber, int rowsPerRun) {
    this.firstNumber = firstNumber;
    this.rowsPerRun = rowsPerRun;
  }

  /** The text of a run. The last is filled up with empty rows. */
  protected abstract String run(int index);

  /** A generated check that rows refer to. */
  protected abstract Object part(int number);

  @Override
  public final Row<?> row(int number) {
    int index = number - firstNumber;
    return new RowUnpacker(this, run(index / rowsPerRun), rowsPerRun, index % rowsPerRun).row();
  }
}
