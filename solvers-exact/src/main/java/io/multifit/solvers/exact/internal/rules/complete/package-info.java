/** Flows and exhaustive searches that prove a goal under rules out of reach. */
package io.multifit.solvers.exact.internal.rules.complete;
