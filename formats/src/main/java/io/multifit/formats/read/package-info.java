/** Tells the format of each input, and holds the small readers. */
package io.multifit.formats.read;
