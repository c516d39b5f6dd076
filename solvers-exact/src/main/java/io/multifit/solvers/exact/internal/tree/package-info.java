/** The searches that solve the LP again at every step: the dive, and branch, cut and price. */
package io.multifit.solvers.exact.internal.tree;
