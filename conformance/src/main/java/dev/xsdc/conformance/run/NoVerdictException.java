package dev.xsdc.conformance.run;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A crash, a time-out or a refusal: never to be taken for "invalid". */
public final class NoVerdictException extends Exception {
  private static final long serialVersionUID = 1L;

  public NoVerdictException(String message) {
    super(message);
  }

  NoVerdictException(Throwable crash) {
    super(describe(crash), crash);
  }

  private static String describe(Throwable crash) {
    Throwable cause = crash;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause
        + Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .limit(3)
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining());
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
