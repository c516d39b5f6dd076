/** How figures, amounts and users' text are shown to people. */
package io.multifit.formats.show;
