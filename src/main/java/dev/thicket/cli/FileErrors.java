package dev.thicket.cli;

import dev.thicket.internal.base.text.Escapes;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Messages for what went wrong with a file. */
final class FileErrors {
  private FileErrors() {}

  /** The failure with the name of its file, if it had none. */
  static IOException named(String name, IOException failure) {
    return failure instanceof FileSystemException || failure instanceof CharacterCodingException
        ? failure
        : new FileSystemException(name, null, failure.getMessage());
  }

  static String describe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof FileSystemException known) {
      message = known.getFile() + ": error: " + reason(known);
    } else if (failure instanceof CharacterCodingException) {
      message += "; name its encoding with --encoding";
    }
    return Escapes.forTerminal(message);
  }

  static String reason(FileSystemException failure) {
    if (failure.getReason() != null) {
      return failure.getReason();
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return failure instanceof AccessDeniedException ? "permission denied" : "cannot be read";
  }
}
