/** Rules and rebalancing: beside CP-SAT, and at scale. */
package io.multifit.benchmarks.rules;
