/** The flags, and what their values mean. */
package io.multifit.cli.flags;
