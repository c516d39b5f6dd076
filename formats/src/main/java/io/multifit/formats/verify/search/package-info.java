/** The complete search by which small bounds are rechecked. It shares no code with a solver. */
package io.multifit.formats.verify.search;
