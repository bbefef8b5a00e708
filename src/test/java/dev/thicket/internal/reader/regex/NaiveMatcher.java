package dev.thicket.internal.reader.regex;

import dev.thicket.internal.grammar.model.Pattern;
import java.util.BitSet;

/** Matches a pattern by its definition, with no automaton. Every repeat counts as greedy. */
public final class NaiveMatcher {
  private final String text;

  /** The furthest offset to which any attempt has read. */
  public int furthest;

  public NaiveMatcher(String text) {
    this.text = text;
  }

  public static boolean matches(Pattern pattern, String text) {
    return new NaiveMatcher(text).longestEnd(pattern, 0) == text.length();
  }

  /** Where the longest match from {@code start} ends, or -1. */
  public int longestEnd(Pattern pattern, int start) {
    BitSet starts = new BitSet();
    starts.set(start);
    return ends(pattern, starts).length() - 1;
  }

  private BitSet ends(Pattern pattern, BitSet starts) {
    BitSet ends = new BitSet();
    if (pattern instanceof Pattern.Chars chars) {
      starts.stream()
          .filter(at -> at < text.length() && CodePointSet.of(chars).contains(text.codePointAt(at)))
          .forEach(at -> ends.set(text.offsetByCodePoints(at, 1)));
      furthest = Math.max(furthest, ends.length() - 1);
    } else if (pattern instanceof Pattern.Choice choice) {
      choice.branches().forEach(branch -> ends.or(ends(branch, starts)));
    } else if (pattern instanceof Pattern.Sequence sequence) {
      BitSet reached = starts;
      for (Pattern part : sequence.parts()) {
        reached = ends(part, reached);
      }
      ends.or(reached);
    } else if (pattern instanceof Pattern.Repeat repeat) {
      BitSet reached = starts;
      for (int copies = 0; !reached.isEmpty(); copies++) {
        if (copies >= repeat.min()) {
          ends.or(reached);
        }
        reached = copies == repeat.max() ? new BitSet() : ends(repeat.body(), reached);
        reached.andNot(ends);
      }
    }
    return ends;
  }
}
