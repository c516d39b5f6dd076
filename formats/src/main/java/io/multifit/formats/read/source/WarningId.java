package io.multifit.formats.read.source;

/** What a warning puts in doubt. Code that must know a warning goes by this, never by its words. */
public enum WarningId {
  NO_JOBS,
  /** Where lines are cut into cells, or which lines belong to the table. */
  LAYOUT,
  HEADER,
  SIZE_COLUMN,
  QUANTITY,
  NAMES,
  UNIT,
  /** Whether m is metres or minutes, which a capacity or a kerf may still settle. */
  LETTER_M,
  SUMMARY_ROW,
  ROWS_OFF,
  /** Folders and links in a listing of files. */
  LISTING,
  SHEET,
  /** What a workbook knows of a cell, such as that it is hidden or was never calculated. */
  CELL,
  REPORT,
  JOB_LIST,
  RULE,
  PLAN,
  MATERIALS,
  STOCK
}
