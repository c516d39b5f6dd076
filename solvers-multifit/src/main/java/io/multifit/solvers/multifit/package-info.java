/** MultiFit and first-fit decreasing. */
package io.multifit.solvers.multifit;
