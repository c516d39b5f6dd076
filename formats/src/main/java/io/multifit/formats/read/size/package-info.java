/** Turns text into numbers and units. */
package io.multifit.formats.read.size;
