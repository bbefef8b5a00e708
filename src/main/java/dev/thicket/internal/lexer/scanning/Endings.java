package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import dev.thicket.internal.lexer.automata.RuleSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds short texts that finish a match, by a breadth-first search of the lexer's automaton. They
 * are candidates: whether one makes a token in its place is for a reader to tell. It is safe to
 * share between threads.
 */
public final class Endings {
  /** A recursive rule has no end of states, so a search visits only this many. */
  private static final int MAX_STATES = 5_000;

  /** The cache is emptied when it has this many entries. */
  private static final int MAX_KNOWN = 4_096;

  /**
   * A text after which the rule with an index has matched.
   *
   * @param isExact false if the text has other characters in place of those of a back-reference
   */
  public record Ending(int rule, String text, boolean isExact) {}

  private record Path(State state, String text, boolean repeats) {}

  private final LazyDfa dfa;

  /** A code point of each class of the alphabet. */
  private final int[] examples;

  private final Map<State, List<Ending>> known = new ConcurrentHashMap<>();

  public Endings(LazyDfa dfa) {
    this.dfa = dfa;
    examples = IntStream.range(0, dfa.alphabet.size).map(dfa.alphabet::example).toArray();
  }

  /** Whether a match can depend on more than its own text. */
  public boolean hasGuards() {
    return !dfa.nfa.code.isEmpty() || dfa.nfa.peeks;
  }

  /** The state before a match of some rules. */
  public State start(RuleSet rules) {
    return dfa.start(rules, match(""));
  }

  /**
   * For each rule, the shortest text with which it matches, and the shortest with which it wins.
   *
   * @param begun gives the text that led to the state, for guards to see
   */
  public List<Ending> of(State state, Supplier<String> begun) {
    if (hasGuards()) {
      return search(state, begun.get(), rule -> true);
    }
    if (known.size() >= MAX_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(state, from -> search(from, "", rule -> true));
  }

  /** As {@link #of}, for the whole matches of those rules of a set that pass a test. */
  public List<Ending> samples(RuleSet rules, IntPredicate isWanted) {
    return search(start(rules), "", isWanted);
  }

  /** The state after one more code point, which is the last of a text; null if no rule goes on. */
  public @Nullable State step(State state, int codePoint, Supplier<String> text) {
    if (state == dfa.dead) {
      return null; // A mode with no rules starts there.
    }
    State next = state.successor(dfa.alphabet.classOf(codePoint));
    if (next == null || next.guard != null) {
      next = dfa.step(state, codePoint, match(text.get()));
    }
    return next == dfa.dead ? null : next;
  }

  /** Whether some character leaves a rule of a state where it is, as a letter does in a string. */
  public boolean loops(State state) {
    return state.configurations.stream().anyMatch(dfa::loops);
  }

  private List<Ending> search(State start, String begun, IntPredicate isWanted) {
    BitSet toWin = new BitSet();
    start.configurations.stream()
        .mapToInt(Configuration::rule)
        .filter(isWanted)
        .forEach(toWin::set);
    BitSet matched = new BitSet();
    List<Ending> found = new ArrayList<>();
    Set<State> seen = new HashSet<>(Set.of(start));
    Deque<Path> queue = new ArrayDeque<>(List.of(new Path(start, "", false)));
    while (!queue.isEmpty()) {
      Path path = queue.remove();
      int[] accepted = path.state().accepted;
      for (int rule : accepted) {
        if (toWin.get(rule) && (rule == accepted[0] || !matched.get(rule))) {
          found.add(new Ending(rule, path.text(), !path.repeats()));
          matched.set(rule);
          toWin.set(rule, rule != accepted[0]);
        }
      }
      if (seen.size() < MAX_STATES
          && path.state().configurations.stream().anyMatch(way -> toWin.get(way.rule()))) {
        for (int example : examples) {
          String text = path.text() + Character.toString(example);
          State next = step(path.state(), example, () -> begun + text);
          if (next != null && seen.add(next)) {
            queue.add(new Path(next, text, path.repeats() || isInBackReference(path.state())));
          }
        }
      }
    }
    return found;
  }

  private static boolean isInBackReference(State state) {
    return state.configurations.stream()
        .anyMatch(way -> way.captures() != null && way.captures().unread() > 0);
  }

  /** What a guard sees at the end of a match's text. */
  private PendingToken match(String text) {
    PendingToken token = new PendingToken(dfa, text, new ModeStack());
    token.position = text.length();
    token.lookaround().isOptimistic = true;
    return token;
  }
}
