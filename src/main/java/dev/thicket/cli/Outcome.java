package dev.thicket.cli;

import org.jspecify.annotations.Nullable;

/** What became of one input: an exit status, and what to print on each stream. */
record Outcome(int status, @Nullable String result, @Nullable String error) {
  static final int ACCEPTED = 0;
  static final int REJECTED = 1;
  static final int FAILED = 2;

  static Outcome accepted(@Nullable String result) {
    return new Outcome(ACCEPTED, result, null);
  }
}
