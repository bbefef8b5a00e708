package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The automaton of a lexicon that cannot be built ahead: a recursive rule has infinitely many
 * states, and a guard's answer is known only on the spot. States are made by a {@link
 * NfaSimulation} when a text first reaches them, and kept up to a limit. A transition that asked
 * guards is kept as the tree of those questions.
 *
 * <p>Threads share it without a lock. A state has only final fields, and whoever finds a transition
 * missing, or loses one to a race, computes it again.
 */
public final class LazyDfa {
  /** About 50 MB, in transitions; a configuration counts as {@link #CONFIGURATION_COST}. */
  private static final long MAX_COST = 12_000_000;

  private static final int CONFIGURATION_COST = 16;

  /** A state, or a question on the way to one. */
  public static final class State {
    /** By class and then for the end of the text; of a question, for no and yes. */
    public final @Nullable State[] next;

    /** Null in a state. */
    public final @Nullable Predicate<Match> question;

    public final List<Configuration> configurations;

    /** The one that wins a match that ends here. */
    public final @Nullable Configuration winner;

    private State(
        int width,
        @Nullable Predicate<Match> question,
        List<Configuration> configurations,
        @Nullable Configuration winner) {
      this.next = new State[width];
      this.question = question;
      this.configurations = configurations;
      this.winner = winner;
    }
  }

  public final Lexicon lexicon;
  public final Nfa nfa;
  public final Alphabet alphabet;

  /** It has no configurations. */
  public final State dead;

  private final @Nullable State[] starts;
  private final Map<List<Configuration>, State> states = new ConcurrentHashMap<>();
  private final AtomicLong cost = new AtomicLong();

  public LazyDfa(Lexicon lexicon, Nfa nfa) {
    this.lexicon = lexicon;
    this.nfa = nfa;
    alphabet = new Alphabet(nfa.sets);
    dead = new State(0, null, List.of(), null);
    starts = new State[lexicon.modes().size()];
  }

  /** Whether a lexicon needs what only this automaton can do. */
  public static boolean isNeeded(Lexicon lexicon, Nfa nfa) {
    boolean needed = !nfa.isRegular;
    for (int index = 0; index < nfa.entries.length && !needed; index++) {
      TokenRule rule = lexicon.rules().get(index);
      needed =
          rule.type() == TokenRule.MORE
              || (lexicon.followsAntlr()
                  && !rule.modeChanges().isEmpty()
                  && nfa.acceptsEmpty(index));
    }
    return needed;
  }

  /** The state before any text. Its winner is a rule that does something with the empty text. */
  public State start(Match match) {
    int mode = match.mode();
    State known = answered(starts[mode], match);
    if (known != null) {
      return known;
    }
    NfaSimulation step = new NfaSimulation(nfa, match);
    for (int rule = 0; rule < nfa.entries.length; rule++) {
      if (lexicon.rules().get(rule).modes().contains(mode)) {
        step.start(rule);
      }
    }
    step.found.removeIf(
        found ->
            accepts(found)
                && found.actions() == null
                && lexicon.rules().get(found.rule()).modeChanges().isEmpty());
    return keep(starts, mode, step);
  }

  /** The state after a code point or the end of the text. The match stands after it. */
  public State step(State from, int codePoint, Match match) {
    boolean isEnd = codePoint == NfaSimulation.END_OF_TEXT;
    int column = isEnd ? alphabet.size : alphabet.classOf(codePoint);
    State known = answered(from.next[column], match);
    if (known != null) {
      return known;
    }
    int offset = match.position() - (isEnd ? 0 : Character.charCount(codePoint)) - match.start();
    NfaSimulation step = new NfaSimulation(nfa, match);
    from.configurations.forEach(configuration -> step.read(configuration, codePoint, offset));
    return keep(from.next, column, step);
  }

  private static @Nullable State answered(@Nullable State first, Match match) {
    State state = first;
    while (state != null && state.question != null) {
      state = state.next[state.question.test(match) ? 1 : 0];
    }
    return state;
  }

  /** The state that a step has reached, which goes into a cell if there is room for it. */
  private State keep(@Nullable State[] row, int column, NfaSimulation step) {
    State state = step.found.isEmpty() ? dead : states.get(step.found);
    boolean hasRoom = cost.get() < MAX_COST;
    if (state == null) {
      List<Configuration> found = List.copyOf(step.found);
      Configuration winner = found.stream().filter(this::accepts).findFirst().orElse(null);
      state = new State(alphabet.size + 1, null, found, winner);
      if (!hasRoom) {
        return state;
      }
      cost.addAndGet(alphabet.size + (long) CONFIGURATION_COST * found.size());
      states.put(found, state);
    }
    if (!step.usedOffset && (hasRoom || step.answers.isEmpty())) {
      link(row, column, step, state);
    }
    return state;
  }

  private void link(@Nullable State[] row, int column, NfaSimulation step, State target) {
    @Nullable State[] cells = row;
    int cell = column;
    for (int i = 0; i < step.answers.size(); i += 2) {
      State question = cells[cell];
      if (question == null) {
        Pattern.Guard guard = (Pattern.Guard) nfa.code.get(nfa.other[step.answers.getInt(i)]);
        question = new State(2, guard.test(), List.of(), null);
        cells[cell] = question;
        cost.addAndGet(CONFIGURATION_COST);
      }
      cells = question.next;
      cell = step.answers.getInt(i + 1);
    }
    cells[cell] = target;
  }

  private boolean accepts(Configuration configuration) {
    return nfa.kinds[configuration.state()] == Nfa.Kind.ACCEPT;
  }
}
