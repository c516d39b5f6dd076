/** Turns the sheets of a workbook into rows. */
package io.multifit.formats.read.workbook;
