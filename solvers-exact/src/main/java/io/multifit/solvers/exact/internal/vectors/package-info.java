/** Vector bin packing: items that use several resources, in bins with room for each. */
package io.multifit.solvers.exact.internal.vectors;
