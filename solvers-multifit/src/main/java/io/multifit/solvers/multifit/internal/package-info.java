/** First fit over sorted jobs, and the bisection around it. */
package io.multifit.solvers.multifit.internal;
