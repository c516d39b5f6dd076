/** Reads how many copies of a size there are, and makes a job of each. */
package io.multifit.formats.read.quantity;
