/** The size-class method, whose LP costs the same for any number of jobs. */
package io.multifit.solvers.exact.internal.classes;
