package dev.thicket.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/**
 * An option or a positional parameter of a command, with the type of its value.
 *
 * @param usual the value if the command line does not give one
 */
record Argument<T extends @Nullable Object>(ArgSpec spec, @Nullable T usual) {
  // The usual value is null only if T is nullable or the argument is required.
  @SuppressWarnings("NullAway")
  T get() {
    T given = spec.getValue();
    return given != null ? given : usual;
  }
}
