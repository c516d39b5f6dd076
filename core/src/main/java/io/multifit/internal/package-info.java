/** Exact arithmetic and limits, shared with the bundled solvers. */
package io.multifit.internal;
