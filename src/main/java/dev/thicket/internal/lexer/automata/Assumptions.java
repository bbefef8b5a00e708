package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Pattern.Anchor;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an automaton that is built ahead makes of the states of an {@link Nfa} that it cannot run.
 *
 * <p>Most tests have a usual outcome that only some next code points can overturn: {@code (?!x)}
 * holds and {@code (?=x)} fails, unless an x comes. The automaton assumes that outcome, and
 * <i>watches</i> for those code points, on which it gives up. Calls and back-references are watched
 * in the same way, for whatever they can begin with.
 *
 * <p>Guards and the other tests are taken to hold, and their rules are <i>undecided</i> wherever
 * they would win. In a loop such a test is watched too, or the automaton would run on far beyond
 * the match.
 */
final class Assumptions {
  static final IntList LINE_BREAKS = IntList.of('\n', '\n' + 1, '\r', '\r' + 1);

  /** Includes every word character. */
  static final IntList MAYBE_IN_WORD =
      IntList.of(
          '0',
          '9' + 1,
          'A',
          'Z' + 1,
          '_',
          '_' + 1,
          'a',
          'z' + 1,
          0x80,
          Character.MAX_CODE_POINT + 1);

  final BitSet watched = new BitSet();

  /** The watched states that are assumed to hold. No match goes on from the others. */
  final BitSet holding = new BitSet();

  /**
   * The watched tests that end their rule. They make no difference once a longer match is found.
   */
  final BitSet trailing = new BitSet();

  /** By rule. */
  final BitSet undecided = new BitSet();

  /** The rules whose accepting may rest on an assumption. */
  final BitSet conditional = new BitSet();

  private final Nfa nfa;

  /** The states that can be reached other than right after a word character; made when needed. */
  private @Nullable BitSet outsideWords;

  Assumptions(Nfa nfa) {
    this.nfa = nfa;
    int statesOfRules = nfa.subpatterns.length == 0 ? nfa.size : nfa.subpatterns[0];
    for (int state = 0; !nfa.isRegular && state < statesOfRules; state++) {
      switch (nfa.kinds[state]) {
        case CALL, BACK_REFERENCE, CASELESS_BACK_REFERENCE -> watched.set(state);
        case GUARD, ACTION -> undecided.set(nfa.rules[state]);
        case ANCHOR, LOOK_AHEAD, NEGATIVE_LOOK_AHEAD -> assume(state);
        default -> {}
      }
    }
    conditional.or(undecided);
  }

  private void assume(int test) {
    int rule = nfa.rules[test];
    conditional.set(rule);
    if (overturning(test) != null) {
      watched.set(test);
      holding.set(
          test,
          nfa.kinds[test] == Nfa.Kind.NEGATIVE_LOOK_AHEAD || anchor(test) == Anchor.WORD_BOUNDARY);
      trailing.set(test, !nfa.lazy[rule] && nfa.isTrailingTest(test));
    } else if (nfa.looped.get(test)) {
      watched.set(test);
    } else {
      undecided.set(rule);
    }
  }

  /** The sets of code points that a watched state gives up on; null for all. */
  @Nullable List<IntList> watchedSets(int state) {
    List<IntList> sets = overturning(state);
    return sets != null ? sets : nfa.firstSets(state);
  }

  /**
   * The next code points that can overturn a test's usual outcome; null if it has none. The end of
   * the text need not be among them, since the last match is never left to this automaton.
   */
  private @Nullable List<IntList> overturning(int state) {
    if (nfa.kinds[state] == Nfa.Kind.LOOK_AHEAD
        || nfa.kinds[state] == Nfa.Kind.NEGATIVE_LOOK_AHEAD) {
      return nfa.firstSets(nfa.other[state]);
    }
    Anchor anchor = anchor(state);
    if (anchor == null) {
      return null;
    }
    return switch (anchor) {
      case INPUT_START, LINE_START -> null;
      case INPUT_END -> List.of();
      case LINE_END, LAST_LINE_END -> List.of(LINE_BREAKS);
      case WORD_BOUNDARY, NO_WORD_BOUNDARY ->
          outsideWords().get(state) ? null : List.of(MAYBE_IN_WORD);
    };
  }

  private @Nullable Anchor anchor(int state) {
    return nfa.kinds[state] == Nfa.Kind.ANCHOR ? nfa.anchors.get(nfa.other[state]) : null;
  }

  private BitSet outsideWords() {
    if (outsideWords != null) {
      return outsideWords;
    }
    BitSet wordSets = new BitSet();
    for (int set = 0; set < nfa.sets.size(); set++) {
      wordSets.set(set, hasOnlyWordCharacters(nfa.sets.get(set)));
    }
    IntArrayList pending = new IntArrayList(nfa.entries);
    for (int state = 0; state < nfa.size; state++) {
      Nfa.Kind kind = nfa.kinds[state];
      if (kind == Nfa.Kind.READ ? !wordSets.get(nfa.other[state]) : kind.mayRead()) {
        pending.add(nfa.next[state]);
      }
    }
    outsideWords = new BitSet();
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      Nfa.Kind kind = nfa.kinds[state];
      if (!outsideWords.get(state)
          && !kind.mayRead()
          && kind != Nfa.Kind.ACCEPT
          && kind != Nfa.Kind.RETURN) {
        pending.add(nfa.next[state]);
        if (kind == Nfa.Kind.FORK || kind == Nfa.Kind.LAZY_FORK) {
          pending.add(nfa.other[state]);
        }
      }
      outsideWords.set(state);
    }
    return outsideWords;
  }

  private static boolean hasOnlyWordCharacters(IntList ranges) {
    for (int i = 0; i < ranges.size(); i += 2) {
      for (int c = ranges.getInt(i); c < ranges.getInt(i + 1); c++) {
        if (!Lookaround.isInWord(c)) {
          return false;
        }
      }
    }
    return true;
  }
}
