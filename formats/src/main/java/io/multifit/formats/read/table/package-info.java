/** Turns rows into jobs. */
package io.multifit.formats.read.table;
