/** Local search, which finds schedules and proves nothing. */
package io.multifit.solvers.exact.internal.local;
