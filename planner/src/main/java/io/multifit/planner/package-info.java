/**
 * Jobs and a request in, a plan out. A {@link io.multifit.planner.Planner} states a {@link
 * io.multifit.planner.Request}, and solving that gives a {@link io.multifit.planner.Plan}.
 */
package io.multifit.planner;
