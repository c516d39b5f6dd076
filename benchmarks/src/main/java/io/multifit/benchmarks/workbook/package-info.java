/** Compares ways to read an xlsx workbook. */
package io.multifit.benchmarks.workbook;
