/**
 * Turns the sheets of a workbook into rows.
 *
 * <p>{@code XlsxBook} and {@code XlsBook} give each {@code Sheet}'s cells as the file stores them.
 * {@code SheetRows} makes of those the table that the author saw, and says what is in doubt.
 */
package io.multifit.formats.read.workbook;
