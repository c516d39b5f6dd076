package io.multifit.formats.verify.search;

/** Whether there is a placement of the kind that a search was asked for. */
public enum Existence {
  FOUND,
  NONE,
  /** The search ran out of work, or the problem is too large to start on. */
  UNKNOWN
}
