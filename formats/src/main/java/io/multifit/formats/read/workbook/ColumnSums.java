package io.multifit.formats.read.workbook;

import io.multifit.formats.read.workbook.Sheet.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Settles the formulas that may be a total or a job, such as B2+B3, by their stored value: a total
 * equals the sum of the numbers above it. Rows must come in order.
 */
final class ColumnSums {
  private static final double TOLERANCE = 1e-9;

  private final List<Sum> columns = new ArrayList<>();

  /** Returns the row with no formula left that is an ADDITION or OF_TABLE. */
  Row settle(Row row) {
    List<Cell> cells = row.cells();
    for (int at = 0; at < cells.size(); at++) {
      Cell cell = cells.get(at);
      while (columns.size() <= cell.column()) {
        columns.add(new Sum());
      }
      Formula formula = columns.get(cell.column()).see(cell);
      if (formula != cell.formula()) {
        cells = new ArrayList<>(cells);
        cells.set(at, new Cell(cell.column(), cell.type(), cell.value(), cell.style(), formula));
      }
    }
    return new Row(row.number(), row.hidden(), cells);
  }

  /** The numbers of one column so far. */
  private static final class Sum {
    private int count;
    private double all;
    private double sinceSummary;

    Formula see(Cell cell) {
      double value = valueOf(cell);
      Formula formula = cell.formula();
      if (formula == Formula.OF_TABLE && count == 0) {
        return Formula.OTHER; // With no rows above, it sums up a table elsewhere.
      }
      if (formula == Formula.OF_TABLE || formula == Formula.ADDITION) {
        boolean total = count > 1 && (isNear(value, all) || isNear(value, sinceSummary));
        formula = total ? Formula.TOTAL : Formula.OF_ROWS;
      }
      if (formula == Formula.TOTAL || Double.isNaN(value)) {
        sinceSummary = 0;
      } else if (formula != Formula.OF_ROWS) {
        count++;
        all += value;
        sinceSummary += value;
      }
      return formula;
    }

    private static boolean isNear(double value, double sum) {
      return sum > 0 && Math.abs(value - sum) <= TOLERANCE * sum;
    }

    private static double valueOf(Cell cell) {
      try {
        return cell.type() == Cell.Type.NUMBER ? Double.parseDouble(cell.value()) : Double.NaN;
      } catch (NumberFormatException e) {
        return Double.NaN; // The table reader reports it.
      }
    }
  }
}
