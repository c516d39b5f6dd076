/** The one model of a recorded test, whatever its format, and how such records become jobs. */
package io.multifit.formats.read.timings;
