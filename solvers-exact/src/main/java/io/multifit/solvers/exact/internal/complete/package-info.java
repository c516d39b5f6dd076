/** The exhaustive searches, and the dive that leads into them. */
package io.multifit.solvers.exact.internal.complete;
