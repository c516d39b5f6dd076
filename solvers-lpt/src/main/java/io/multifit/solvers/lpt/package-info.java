/** The LPT rule: longest processing time first. */
package io.multifit.solvers.lpt;
