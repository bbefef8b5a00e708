package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.Nullable;

/** A place to which a {@link DepthFirstSearch} can go back, and a way that it has taken there. */
final class ChoicePoint {
  final Way taken;
  final int token;
  final CallFrame frame;

  /** How much of the derivation, and how many frames, there were. */
  final int trailSize;

  final int frameCount;

  /** What {@link CallFrame#endsTried} was, and the last token that the search had looked at. */
  final int endsTried;

  final int lookedAt;

  /** Null if the next way is to be taken. Else the way is a call, to be repeated for these ends. */
  int @Nullable [] ends;

  /** The index of the first of those that is still to be tried. */
  int nextEnd;

  ChoicePoint(Way taken, int token, CallFrame frame, int trailSize, int frameCount, int lookedAt) {
    this.taken = taken;
    this.token = token;
    this.frame = frame;
    this.trailSize = trailSize;
    this.frameCount = frameCount;
    this.lookedAt = lookedAt;
    endsTried = frame.endsTried;
  }
}
