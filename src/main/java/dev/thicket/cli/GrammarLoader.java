package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Compiles the grammar that a command names. */
interface GrammarLoader {
  Grammar load(Path file, Options options) throws IOException;

  /** Compiles a file, or the bundled grammar of that name if there is no such file. */
  static Grammar fileOrBundled(Path file, Options options) throws IOException {
    String name = file.toString();
    if (name.matches("\\w+") && !Files.isRegularFile(file)) {
      try {
        return Grammar.bundled(name, options);
      } catch (IllegalArgumentException unknown) {
        throw new NoSuchFileException(name, null, "no such file, and " + unknown.getMessage());
      }
    }
    try {
      return Grammar.compile(file, options);
    } catch (IOException failure) {
      throw FileErrors.named(name, failure);
    }
  }
}
