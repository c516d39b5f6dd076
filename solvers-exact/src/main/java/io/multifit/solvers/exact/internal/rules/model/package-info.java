/** What the searches under rules share: the question, a placement and the standing. */
package io.multifit.solvers.exact.internal.rules.model;
