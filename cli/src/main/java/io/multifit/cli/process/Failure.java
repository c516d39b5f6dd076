package io.multifit.cli.process;

import io.multifit.NoScheduleFoundException;
import io.multifit.SolverException;
import io.multifit.StopReason;
import io.multifit.UnsupportedProblemException;
import io.multifit.formats.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What went wrong, as the user is told it: one message and an exit status. */
public final class Failure extends RuntimeException {
  public static final int NONE = 0;
  public static final int INVALID_RESULT = 1;
  public static final int USAGE = 2;
  public static final int SOLVER = 3;
  public static final int INTERRUPTED = 130;

  private static final long serialVersionUID = 1;
  private static final int DEEPEST_CAUSE = 10;

  private final int status;

  public Failure(int status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  public static Failure usage(String message) {
    return new Failure(USAGE, message, null);
  }

  public static Failure of(Throwable thrown) {
    if (isOutOfMemory(thrown)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return usage(
          "out of memory in a heap of "
              + megabytes
              + " MB: give Java more, as in JAVA_OPTS=-Xmx"
              + (megabytes / 512 + 2)
              + "g multifit ...");
    }
    if (thrown instanceof Failure failure) {
      return failure;
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof ParameterException misuse) {
      return usage(describe(misuse, message));
    }
    if (thrown instanceof InputException || thrown instanceof UnsupportedProblemException) {
      return usage(message);
    }
    if (thrown instanceof NoScheduleFoundException none) {
      return none.stopReason() == StopReason.CANCELLED
          ? new Failure(INTERRUPTED, message, null)
          : usage(message + ": try --solver exact, with a longer --time-limit or with none");
    }
    return thrown instanceof SolverException
        ? new Failure(SOLVER, message, thrown)
        : new Failure(SOLVER, "internal error: " + thrown + "; --verbose shows where", thrown);
  }

  /** Returns the failure of reading or writing a file. */
  public static Failure io(String attempt, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else {
      reason = cause instanceof FileSystemException file ? file.getReason() : cause.getMessage();
    }
    return new Failure(USAGE, "cannot " + attempt + (reason == null ? "" : ": " + reason), cause);
  }

  public int status() {
    return status;
  }

  public String text() {
    return String.valueOf(getMessage());
  }

  private static String describe(ParameterException misuse, String message) {
    String text = Character.toLowerCase(message.charAt(0)) + message.substring(1);
    if (misuse instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      text += " (did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?)";
    }
    return text + "; see " + misuse.getCommandLine().getCommandName() + " --help";
  }

  private static boolean isOutOfMemory(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }
}
