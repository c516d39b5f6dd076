/** Who runs when: the searches for a schedule and for a number of bins, and their turns. */
package io.multifit.solvers.exact.internal;
