/** Checks a saved result against its input, with no solver. */
package io.multifit.formats.verify;
