/** Cuts the lines of a text into cells: at separators, at spaces, or where columns are aligned. */
package io.multifit.formats.read.lines;
