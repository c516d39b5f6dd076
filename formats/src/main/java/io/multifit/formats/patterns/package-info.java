/** Shows identical bins once, as patterns: as a list to read, and as a drawing to print. */
package io.multifit.formats.patterns;
