package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** The search for the matches of one state from one token. */
final class Call {
  /** The choice that made the call; null for the outermost. */
  final @Nullable ChoicePoint caller;

  /** The latest end that leaves enough tokens for the callers. */
  final int limit;

  /** How many ways the descent had cut off for lack of tokens when this began. */
  final long cutsBefore;

  /** Where its matches so far end, the preferred first. */
  final IntList ends = new IntArrayList(0);

  @Nullable ChoicePoint latest;

  Call(@Nullable ChoicePoint caller, int limit, long cutsBefore) {
    this.caller = caller;
    this.limit = limit;
    this.cutsBefore = cutsBefore;
  }
}
