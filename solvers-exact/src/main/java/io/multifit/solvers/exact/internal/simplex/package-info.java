/** A sparse primal simplex whose columns arrive as it goes. It knows nothing of machines. */
package io.multifit.solvers.exact.internal.simplex;
