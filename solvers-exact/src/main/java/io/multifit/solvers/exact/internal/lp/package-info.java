/** The configuration LP, its pricing, and the integer weights that its duals give. */
package io.multifit.solvers.exact.internal.lp;
