/** Local searches that find schedules under rules. */
package io.multifit.solvers.exact.internal.rules.local;
