package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.Nullable;

/** A place to which a {@link DepthFirstSearch} can go back, and a way that it has taken there. */
final class ChoicePoint {
  /** The choice point before it. */
  final @Nullable ChoicePoint earlier;

  final Way taken;
  final int token;
  final int frame;

  /** The size of the trail, and the top of the frames. */
  final int trailSize;

  final int framesTop;

  /** What {@link Frames#endsTried} was, and the last token that the search had looked at. */
  final int endsTried;

  final int lookedAt;

  /** Null if the next way is to be taken. Else the way is a call, to be repeated for these ends. */
  int @Nullable [] ends;

  /** The index of the first of those that is still to be tried. */
  int nextEnd;

  ChoicePoint(
      @Nullable ChoicePoint earlier,
      Way taken,
      int token,
      Frames frames,
      int frame,
      int trailSize,
      int lookedAt) {
    this.earlier = earlier;
    this.taken = taken;
    this.token = token;
    this.frame = frame;
    this.trailSize = trailSize;
    this.lookedAt = lookedAt;
    framesTop = frames.keepAll();
    endsTried = frames.endsTried(frame);
  }
}
