/** The exhaustive searches whose steps solve no LP. */
package io.multifit.solvers.exact.internal.complete;
