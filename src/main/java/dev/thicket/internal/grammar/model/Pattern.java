package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A regular expression over code points, and the few things beyond one that a token may need. */
public sealed interface Pattern {
  /** The {@link Repeat#max} of a repetition with no upper bound. */
  int UNBOUNDED = -1;

  /**
   * Any one code point of a set.
   *
   * @param ranges ascending pairs of a first code point and the one after the last; no two touch
   */
  record Chars(IntList ranges) implements Pattern {}

  /** The parts one after another; the empty text if there are none. */
  record Sequence(List<Pattern> parts) implements Pattern {}

  /** Any one of the branches. */
  record Choice(List<Pattern> branches) implements Pattern {}

  /** From {@code min} to {@code max} copies of the body; as few as possible unless greedy. */
  record Repeat(Pattern body, int min, int max, boolean greedy) implements Pattern {}

  /** One of the {@link Lexicon#subpatterns}, which may call itself once it has read some text. */
  record Call(int subpattern) implements Pattern {}

  /** The empty text, at some kind of place. It looks back one code point at most. */
  enum Anchor implements Pattern {
    /** {@code \A}, or {@code ^}. */
    INPUT_START,
    /** {@code (?m)^}. */
    LINE_START,
    /** {@code \z}. */
    INPUT_END,
    /** {@code \Z}, or {@code $}: the end of the input, or before a line break that ends it. */
    LAST_LINE_END,
    /** {@code (?m)$}. */
    LINE_END,
    /** {@code \b}. */
    WORD_BOUNDARY,
    /** {@code \B}. */
    NO_WORD_BOUNDARY
  }

  /** The empty text, where the body matches what comes next or, if negated, where it does not. */
  record LookAhead(Pattern body, boolean negated) implements Pattern {}

  /** The body, whose text is kept for a {@link BackReference} in the same {@link CaptureScope}. */
  record Capture(int group, Pattern body) implements Pattern {}

  /** The text that a group captured last. It matches nothing if the group has captured none. */
  record BackReference(int group, boolean ignoresCase) implements Pattern {}

  /** The body, after which its captures are forgotten. No scope has another or a call in it. */
  record CaptureScope(Pattern body) implements Pattern {}

  /** The end of the text, which counts as one more code point in the length of a match. */
  record End() implements Pattern {}

  /** The empty text, where the caller's test holds. */
  record Guard(Predicate<Match> test) implements Pattern {}

  /** The empty text. The caller's code runs if the match that wins has passed here. */
  record Action(Consumer<Match> code) implements Pattern {}
}
