package dev.xsdc.runtime.spi.content;

import java.util.Arrays;

/**
 * A content model held as tables: finds the positions that can take a name, in order of priority.
 */
abstract class TableModel extends ContentModel {
  /** Ascending. A name has one row for each position that takes it. */
  private final int[] rowName;

  private final int[] rowPosition;
  private final int[] rowDeclaration;
  private final int[] classPosition;

  /**
   * Takes the tables of names.
   *
   * @param terms the number of rows; the three columns of the rows; the position of each name class
   */
  TableModel(String names, String terms, NameClass[] nameClasses) {
    super(names, nameClasses);
    int[] numbers = Numbers.parse(terms);
    int rows = numbers[0];
    rowName = Arrays.copyOfRange(numbers, 1, 1 + rows);
    rowPosition = Arrays.copyOfRange(numbers, 1 + rows, 1 + 2 * rows);
    rowDeclaration = Arrays.copyOfRange(numbers, 1 + 2 * rows, 1 + 3 * rows);
    classPosition = Arrays.copyOfRange(numbers, 1 + 3 * rows, numbers.length);
  }

  /** Moves the cursor to the position, if the model allows that. */
  abstract boolean advance(Cursor at, int position);

  @Override
  public final int next(Cursor at, int name, String namespace) {
    for (int row = firstRow(name); row < rowName.length && rowName[row] == name; row++) {
      if (advance(at, rowPosition[row])) {
        return rowDeclaration[row];
      }
    }
    for (int i = 0; i < nameClasses.length; i++) {
      int match = nameClasses[i].match(name, namespace);
      if (match != REJECT && advance(at, classPosition[i])) {
        return match;
      }
    }
    return REJECT;
  }

  private int firstRow(int name) {
    int low = 0;
    int high = rowName.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rowName[middle] < name) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
