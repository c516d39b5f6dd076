/**
 * The cutting-stock problem, with several kinds of bin and with rules. It works on lengths and
 * patterns, so that a quantity costs nothing. A pattern is a {@code Filling} whose groups are
 * lengths.
 */
package io.multifit.solvers.exact.internal.stock;
