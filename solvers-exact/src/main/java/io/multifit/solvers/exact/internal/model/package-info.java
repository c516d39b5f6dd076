/** What the searches without rules share: the question and the incumbent. */
package io.multifit.solvers.exact.internal.model;
