/** Finds plug-ins and wires them with Guice. */
package io.multifit.cli.plugins;
