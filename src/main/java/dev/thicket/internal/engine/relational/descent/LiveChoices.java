package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks the recognizer how far a search that is stuck has to go back. */
final class LiveChoices {
  private final SpanOracle oracle;
  private final Frames frames;

  /** The token that a derivation has to reach, and whether it has to end there. */
  private final int limit;

  private final boolean mustEnd;

  /** For a search that is to end at a goal, and has never got beyond a furthest token. */
  LiveChoices(SpanOracle oracle, Frames frames, int furthest, int goal) {
    this.oracle = oracle;
    this.frames = frames;
    limit = Math.min(furthest + 1, goal);
    mustEnd = limit == goal;
  }

  /**
   * The latest choice point from which some derivation gets beyond the furthest token. Each lies on
   * the way to those after it, so if one is dead they all are, and a galloping search finds it.
   */
  @Nullable ChoicePoint latest(@Nullable ChoicePoint top) {
    ChoicePoint unknown = top; // Those after it are dead.
    ChoicePoint live = top;
    int count = 0; // Of the choice points from the unknown one down to the live one, without that.
    for (int stride = 1; live != null && !isLive(live); stride *= 2) {
      unknown = live.earlier;
      live = unknown;
      for (count = 0; live != null && count < stride - 1; count++) {
        live = live.earlier;
      }
    }
    while (count > 0) {
      int half = count / 2;
      ChoicePoint middle = Objects.requireNonNull(unknown);
      for (int i = 0; i < half; i++) {
        middle = Objects.requireNonNull(middle.earlier);
      }
      if (isLive(middle)) {
        live = middle;
        count = half;
      } else {
        unknown = middle.earlier;
        count -= half + 1;
      }
    }
    return live;
  }

  private boolean isLive(ChoicePoint choice) {
    IntList ends = new IntArrayList();
    int[] stack = frames.stackWith(choice.frame, choice.taken.source);
    return choice.token <= limit
        && oracle.ends(stack, choice.token, limit, ends) == limit
        && (!mustEnd || ends.contains(limit));
  }
}
