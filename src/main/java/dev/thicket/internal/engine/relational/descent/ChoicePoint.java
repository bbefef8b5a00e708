package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state that a {@link Descent} has reached at a token, and how far it has tried its ways on. */
final class ChoicePoint {
  final int state;
  final int token;
  final List<Transition> ways;

  /** The call that it is part of. */
  final Call call;

  /** The choice that led here, and the one that its call reached last before it. */
  final @Nullable ChoicePoint below;

  final @Nullable ChoicePoint earlier;

  /** The highest token of this choice and the earlier ones. */
  final int furthest;

  /** The index of the way that is being tried; the number of ways once all have failed. */
  int index = -1;

  /** If that way is a call: the search of its callee, or else the known ends of that. */
  @Nullable Call callee;

  IntList knownEnds = IntList.of();

  /** The index of the known end that is being tried. */
  int endIndex;

  ChoicePoint(int state, int token, List<Transition> ways, Call call, @Nullable ChoicePoint below) {
    this.state = state;
    this.token = token;
    this.ways = ways;
    this.call = call;
    this.below = below;
    earlier = call.latest;
    furthest = earlier == null ? token : Math.max(token, earlier.furthest);
  }

  Transition way() {
    return ways.get(index);
  }

  boolean hasFailed() {
    return index == ways.size();
  }
}
