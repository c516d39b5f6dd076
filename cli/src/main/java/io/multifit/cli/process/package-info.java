/** The process and its streams: output, failures, progress, logs and Ctrl-C. */
package io.multifit.cli.process;
