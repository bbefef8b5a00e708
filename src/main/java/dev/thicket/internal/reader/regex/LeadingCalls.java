package dev.thicket.internal.reader.regex;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what recursive patterns can do before they read any text. */
public final class LeadingCalls {
  /** The subpatterns that may match the empty text. */
  public final BitSet empty = new BitSet();

  /** By subpattern: those that it can begin with. */
  private final List<IntList> leading = new ArrayList<>();

  public LeadingCalls(List<Pattern> subpatterns) {
    int known;
    do {
      Interrupts.check();
      known = empty.cardinality();
      leading.clear();
      for (Pattern subpattern : subpatterns) {
        IntList calls = new IntArrayList();
        empty.set(leading.size(), collect(subpattern, calls));
        leading.add(calls);
      }
    } while (empty.cardinality() > known);
  }

  /** The subpatterns that can call themselves without reading. No automaton can run them. */
  public IntList leftRecursive() {
    return IntArrayList.toList(
        IntStream.range(0, leading.size()).filter(new Digraph(leading)::isOnCycle));
  }

  /**
   * Adds the calls that a pattern can begin with, and tells whether it may match the empty text.
   */
  private boolean collect(Pattern pattern, IntList calls) {
    if (pattern instanceof Pattern.Call call) {
      calls.add(call.subpattern());
    } else if (pattern instanceof Pattern.Repeat repeat) {
      return collect(repeat.body(), calls) || repeat.min() == 0;
    } else if (pattern instanceof Pattern.Sequence sequence) {
      int passed = 0;
      while (passed < sequence.parts().size() && collect(sequence.parts().get(passed), calls)) {
        passed++;
      }
      return passed == sequence.parts().size();
    } else if (pattern instanceof Pattern.Choice choice) {
      boolean any = false;
      for (Pattern branch : choice.branches()) {
        any |= collect(branch, calls);
      }
      return any;
    }
    return Patterns.matchesEmpty(pattern, empty);
  }
}
