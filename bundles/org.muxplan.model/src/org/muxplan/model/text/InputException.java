package org.muxplan.model.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be read. The message names the file, the line if known, and the cause. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String reason;

  /** A fault on a line, counted from 1; line 0 stands for the whole file. */
  public InputException(String file, int line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** Puts a failure to open, read or write a file into plain words. */
  public static InputException of(String file, IOException failure) {
    if (failure instanceof InputException input) {
      return input;
    }
    InputException input = new InputException(file, 0, describe(failure));
    input.initCause(failure);
    return input;
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "There is no such file or folder.";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied.";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "The file cannot be used." : reason;
  }

  /** The file's name as the user gave it. */
  public String file() {
    return file;
  }

  /** The line of the fault, counted from 1, or 0 if it concerns the whole file. */
  public int line() {
    return line;
  }

  /** The cause, without file and line. */
  public String reason() {
    return reason;
  }
}
