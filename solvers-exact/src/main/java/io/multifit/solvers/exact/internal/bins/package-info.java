/** Bin packing and covering with any solver: which search answers which problem. */
package io.multifit.solvers.exact.internal.bins;
