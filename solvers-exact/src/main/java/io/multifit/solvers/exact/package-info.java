/** Solvers that search, and prove what they find. */
package io.multifit.solvers.exact;
