package io.multifit.cli.command;

import java.io.IOException;

/** A command whose flags have been filled in. */
public interface Action {
  /** Runs the command and returns its exit status. */
  int run() throws IOException;
}
