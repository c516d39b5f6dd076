package io.multifit;

/** Why discovery left a plug-in out. */
public final class PluginFault {
  /** How far the plug-in got. Later releases may add constants. */
  public enum Kind {
    /** Its class could not be loaded as a solver, so the message may not name it. */
    NOT_LOADED,
    /** Its class was loaded, but no usable solver could be made of it. */
    NOT_STARTED,
    /** An earlier solver has its name. */
    NAME_TAKEN
  }

  private final Kind kind;
  private final String message;

  PluginFault(Kind kind, String message) {
    this.kind = kind;
    this.message = message;
  }

  /** Returns how far the plug-in got. */
  public Kind kind() {
    return kind;
  }

  /** Returns the fault in words. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message;
  }
}
