/** What all searches share: the question, the incumbent and the counted work. */
package io.multifit.solvers.exact.internal.model;
