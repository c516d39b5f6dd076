/** What every search runs on: the budget of counted work, random numbers and sets. */
package io.multifit.solvers.exact.internal.engine;
