/** Gathers identical bins into patterns, and words their pieces. */
package io.multifit.formats.patterns;
