package io.multifit.formats.read.workbook;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sheet as its file stores it. Rows count from 1, and columns from 0. */
interface Sheet {
  String name();

  boolean isHidden();

  Settings settings();

  /** Starts at the first row. */
  Cursor open() throws IOException;

  List<Range> merged() throws IOException;

  /**
   * What the workbook says of all its sheets.
   *
   * @param uncalculated whether its writer asks for the formulas to be calculated on opening
   * @param manual whether it is saved without being recalculated
   */
  record Settings(Epoch epoch, boolean uncalculated, boolean manual) {}

  /** A row with those of its cells that hold something. */
  record Row(int number, boolean hidden, List<Cell> cells) {
    boolean hasSize() {
      return cells.stream().anyMatch(Cell::isSize);
    }

    boolean hasTime() {
      return cells.stream().anyMatch(cell -> cell.style().format().kind().countsDays());
    }
  }

  /** A block of cells, its last row and column included. */
  record Range(int top, int bottom, int left, int right) {}

  /** The rows, one after another. */
  interface Cursor {
    @Nullable Row next() throws IOException;

    boolean isHidden(int column);

    /** Returns a column's latest formula that rests on other columns alone, or an empty text. */
    String formula(int column);
  }
}
