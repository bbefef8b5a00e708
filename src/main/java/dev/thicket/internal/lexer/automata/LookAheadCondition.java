package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.lexer.automata.LazyDfa.Place;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the body of a look-ahead on the {@link LazyDfa}, until it first accepts or dies.
 *
 * <p>{@code a(?=a*b)} would read a run of a's again for each of them. So a long run notes its state
 * once in each stride, and one that comes to such a place takes over the outcome.
 */
final class LookAheadCondition implements TextTest {
  /** Whether the body matched, and the {@link Lookaround#reach} of finding that out. */
  record Outcome(boolean matches, int reach) {}

  private final LazyDfa dfa;
  private final int state;
  private final @Nullable Captures captures;

  /** The one cell that holds the start state, as a row of the automaton would. */
  private final @Nullable State[] start = new State[1];

  /** The test of a look-ahead state of the NFA, for a match with some captures. */
  LookAheadCondition(LazyDfa dfa, int state, @Nullable Captures captures) {
    this.dfa = dfa;
    this.state = state;
    this.captures = captures;
  }

  @Override
  public boolean holds(TextMatch match, int offset) {
    return matches(match, offset) == (dfa.nfa.kinds[state] == Nfa.Kind.LOOK_AHEAD);
  }

  private boolean matches(TextMatch match, int offset) {
    Lookaround around = match.lookaround();
    int reachBefore = around.reach;
    around.reach = 0;
    State current = dfa.startOfBody(start, dfa.nfa.other[state], captures, match, offset);
    List<Place> passed = new ArrayList<>(0);
    Outcome known = null;
    int at = offset;
    while (current.winner == null && current != dfa.dead && known == null) {
      int c = around.codePointAt(at);
      if (c == Lookaround.END) {
        break;
      }
      int before = at;
      at += Character.charCount(c);
      current = dfa.step(current, c, match, at);
      if (at - offset > Place.STRIDE && Place.entersStride(before, at)) {
        Place place = new Place(current, at);
        if (place.isShared()) {
          passed.add(place);
          known = around.outcomes.get(place);
        }
      }
    }
    around.spend(dfa, at - offset + 1L, match.start());
    Outcome outcome =
        known == null
            ? new Outcome(current.winner != null, around.reach)
            : new Outcome(known.matches, Math.max(known.reach, around.reach));
    for (int i = 0; i < passed.size(); i++) {
      around.outcomes.put(passed.get(i), outcome);
    }
    around.reach = Math.max(reachBefore, outcome.reach);
    return outcome.matches;
  }
}
