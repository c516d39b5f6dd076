/** The entry points, and the choice of a command. */
package io.multifit.cli;
