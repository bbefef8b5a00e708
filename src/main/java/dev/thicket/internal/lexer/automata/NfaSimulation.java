package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One step of an {@link Nfa} that has calls, guards or actions. It orders and drops its
 * configurations as {@link OrderedNfaStates} does its threads, which have no stack and so can be
 * numbers.
 */
public final class NfaSimulation {
  /** In place of a code point. */
  public static final int END_OF_TEXT = -1;

  /** In place of an action's offset in the match, until the next code point is read. */
  public static final int AT_END = -1;

  /**
   * One way in which a rule is being matched.
   *
   * @param returns the states in which the open calls go on
   * @param actions for each action passed, the latest first: its offset, and below that its state
   */
  public record Configuration(
      int rule,
      int state,
      boolean passedLazy,
      @Nullable LinkedStack returns,
      @Nullable LinkedStack actions) {
    private Configuration at(int next) {
      return new Configuration(rule, next, passedLazy, returns, actions);
    }
  }

  /** Those that read or accept, by falling priority. */
  final List<Configuration> found = new ArrayList<>();

  /** Pairs of the state of each guard that was asked, and 1 if it held or else 0. */
  final IntArrayList answers = new IntArrayList();

  /** Whether the result depends on the length of the match so far. */
  boolean usedOffset;

  private final Nfa nfa;
  private final Match match;
  private final Set<Configuration> reached = new HashSet<>();
  private final Deque<Configuration> pending = new ArrayDeque<>();
  private int acceptingRule = Dfa.NO_RULE;

  /** Guards see the match, which must stand where the step ends. */
  NfaSimulation(Nfa nfa, Match match) {
    this.nfa = nfa;
    this.match = match;
  }

  void start(int rule) {
    close(new Configuration(rule, nfa.entries[rule], false, null, null), false);
  }

  /** Moves a configuration over a code point that stands at an offset in the match. */
  void read(Configuration from, int codePoint, int offset) {
    int state = from.state();
    boolean isEnd = codePoint == END_OF_TEXT;
    if (isEnd ? nfa.kinds[state] == Nfa.Kind.END : nfa.reads(state, codePoint)) {
      LinkedStack actions = placed(from.actions(), offset);
      close(
          new Configuration(
              from.rule(), nfa.next[state], from.passedLazy(), from.returns(), actions),
          isEnd);
    }
  }

  private @Nullable LinkedStack placed(@Nullable LinkedStack actions, int offset) {
    IntArrayList states = new IntArrayList();
    LinkedStack result = actions;
    while (result != null && result.value == AT_END && result.below != null) {
      states.add(result.below.value);
      result = result.below.below;
    }
    while (!states.isEmpty()) {
      usedOffset = true;
      result = new LinkedStack(offset, new LinkedStack(states.popInt(), result));
    }
    return result;
  }

  private void close(Configuration first, boolean atEnd) {
    pending.push(first);
    while (!pending.isEmpty()) {
      Configuration at = pending.pop();
      boolean isDropped = at.passedLazy() && at.rule() == acceptingRule;
      // Of two that differ only in their actions, the later can never win.
      if (!isDropped
          && reached.add(
              new Configuration(at.rule(), at.state(), at.passedLazy(), at.returns(), null))) {
        follow(at, atEnd);
      }
    }
  }

  private void follow(Configuration at, boolean atEnd) {
    int state = at.state();
    int next = nfa.next[state];
    int other = nfa.other[state];
    switch (nfa.kinds[state]) {
      case READ -> found.add(at);
      case END -> {
        if (atEnd) {
          pending.push(at.at(next));
        } else {
          found.add(at);
        }
      }
      case ACCEPT -> {
        found.add(at);
        acceptingRule = at.rule();
      }
      case FORK, LAZY_FORK -> {
        boolean passed = at.passedLazy() || nfa.kinds[state] == Nfa.Kind.LAZY_FORK;
        pending.push(new Configuration(at.rule(), other, passed, at.returns(), at.actions()));
        pending.push(new Configuration(at.rule(), next, passed, at.returns(), at.actions()));
      }
      case CALL ->
          push(at, nfa.subpatterns[other], new LinkedStack(next, at.returns()), at.actions());
      case RETURN -> {
        LinkedStack top = Objects.requireNonNull(at.returns());
        push(at, top.value, top.below, at.actions());
      }
      case GUARD -> {
        boolean holds = ((Pattern.Guard) nfa.code.get(other)).test().test(match);
        answers.add(state);
        answers.add(holds ? 1 : 0);
        if (holds) {
          pending.push(at.at(next));
        }
      }
      case ACTION ->
          push(
              at,
              next,
              at.returns(),
              new LinkedStack(AT_END, new LinkedStack(state, at.actions())));
    }
  }

  private void push(
      Configuration from, int state, @Nullable LinkedStack returns, @Nullable LinkedStack actions) {
    pending.push(new Configuration(from.rule(), state, from.passedLazy(), returns, actions));
  }
}
