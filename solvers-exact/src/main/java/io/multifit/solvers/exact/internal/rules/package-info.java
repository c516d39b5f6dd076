/** Search under rules: who runs when, from the first schedule to the proof. */
package io.multifit.solvers.exact.internal.rules;
