/** The commands, one class for each. */
package io.multifit.cli.command;
