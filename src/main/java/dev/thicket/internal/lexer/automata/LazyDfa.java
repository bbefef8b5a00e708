package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The automaton for the matches that one built ahead cannot decide: a recursive rule has infinitely
 * many states, and the answer of a guard or of a test of the text depends on the place in the text.
 * States are made by a {@link NfaSimulation} when a text first reaches them, and kept up to a
 * limit. A transition that depends on guards is kept as a decision tree, with a {@link
 * StepCondition} at each inner node.
 *
 * <p>Threads share it without a lock. A transition is written with release and read with acquire,
 * so a thread that finds one sees its target complete. A thread that finds none computes it; if two
 * race, both results are right and either may stay.
 */
public final class LazyDfa {
  /** About 50 MB, in transitions; a configuration counts as {@link #CONFIGURATION_COST}. */
  private static final long MAX_COST = 12_000_000;

  private static final int CONFIGURATION_COST = 16;

  private static final int MAX_KEPT_DEPTH = 1000;

  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(State[].class);

  /** A state, or an inner node of a decision tree on the way to one. */
  public static final class State {
    /** By class, and last for the end of the text. In a decision tree: by branch. */
    private final @Nullable State[] next;

    /** The guard that an inner node asks; null in a state. */
    public final @Nullable StepCondition guard;

    public final List<Configuration> configurations;

    /** The configuration that wins a match that ends here. */
    public final @Nullable Configuration winner;

    /** The rules that match a text that ends here, in order of priority. Do not change them. */
    public final int[] accepted;

    /** Whether some configuration is inside a call of a subpattern. */
    public final boolean isInCall;

    /**
     * Whether some configuration has captures, so that what follows depends on where the match
     * began.
     */
    private final boolean hasCaptures;

    private State(
        int width,
        @Nullable StepCondition guard,
        List<Configuration> configurations,
        List<Configuration> accepting) {
      this.next = new State[width];
      this.guard = guard;
      this.configurations = configurations;
      winner = accepting.isEmpty() ? null : accepting.get(0);
      boolean calls = false;
      boolean captures = false;
      for (Configuration configuration : configurations) {
        calls |= configuration.returns() != null;
        captures |= configuration.captures() != null;
      }
      isInCall = calls;
      hasCaptures = captures;
      accepted = new int[accepting.size()];
      for (int i = 0; i < accepted.length; i++) {
        accepted[i] = accepting.get(i).rule();
      }
    }

    /** The transition on a class, or null if it is not yet known. */
    public @Nullable State successor(int column) {
      return read(next, column);
    }
  }

  /** A state at an offset of a text, as the key of a memo of what a search finds from there on. */
  public record Place(State state, int offset) {
    /** A memo has one offset in this many. */
    public static final int STRIDE = 64;

    /** Whether a step between two offsets enters another stride. */
    public static boolean entersStride(int before, int after) {
      return (before ^ after) >= STRIDE;
    }

    /** Whether all searches that come here find the same, as far as tests of the text go. */
    public boolean isShared() {
      return !state.hasCaptures;
    }
  }

  public final Lexicon lexicon;
  public final Nfa nfa;
  public final Alphabet alphabet;

  /** The state with no configurations, in which no rule can match any more. */
  public final State dead;

  private final @Nullable State[] starts;
  private final Map<List<Configuration>, State> states = new ConcurrentHashMap<>();
  private final Map<String, Integer> typesByName;
  private final AtomicLong cost = new AtomicLong();

  public LazyDfa(Lexicon lexicon, Nfa nfa) {
    this.lexicon = lexicon;
    this.nfa = nfa;
    alphabet = new Alphabet(nfa.sets);
    dead = new State(0, null, List.of(), List.of());
    starts = new State[lexicon.modes().size()];
    typesByName = lexicon.typesByName();
  }

  /** The number of the token type with a name, or {@link TokenType#NONE}. */
  public int typeNamed(String name) {
    return typesByName.getOrDefault(name, TokenType.NONE);
  }

  /** The state before any text. Its winner is a rule that does something with the empty text. */
  public State start(TextMatch match) {
    int mode = match.mode();
    State known = decide(read(starts, mode), match, match.position());
    if (known != null) {
      return known;
    }
    NfaSimulation step = new NfaSimulation(this, match, match.position());
    for (int rule = 0; rule < nfa.entries.length; rule++) {
      if (lexicon.rules().get(rule).modes().contains(mode)) {
        step.start(rule);
      }
    }
    return keepStart(starts, mode, step);
  }

  /** As {@link #start(TextMatch)}, for some rules only. */
  public State start(RuleSet set, TextMatch match) {
    State known = decide(read(set.start, 0), match, match.position());
    if (known != null) {
      return known;
    }
    NfaSimulation step = new NfaSimulation(this, match, match.position());
    set.rules.stream().forEach(step::start);
    return keepStart(set.start, 0, step);
  }

  /** The state in which the body of a look-ahead starts at an offset. It is kept in the cell. */
  State startOfBody(
      @Nullable State[] cell, int entry, @Nullable Captures captures, TextMatch match, int offset) {
    State known = decide(read(cell, 0), match, offset);
    if (known != null) {
      return known;
    }
    NfaSimulation step = new NfaSimulation(this, match, offset);
    step.startAt(entry, captures);
    return keep(cell, 0, step);
  }

  private State keepStart(@Nullable State[] row, int column, NfaSimulation step) {
    step.found.removeIf(
        found ->
            accepts(found)
                && found.actions() == null
                && lexicon.rules().get(found.rule()).modeChanges().isEmpty());
    return keep(row, column, step);
  }

  /** The state after a code point or the end of the text. The match stands after it. */
  public State step(State from, int codePoint, TextMatch match) {
    return step(from, codePoint, match, match.position());
  }

  /** The same for a code point that ends at any offset, as those of a look-ahead do. */
  State step(State from, int codePoint, TextMatch match, int position) {
    boolean isEnd = codePoint == NfaSimulation.END_OF_TEXT;
    int column = isEnd ? alphabet.size : alphabet.classOf(codePoint);
    State known = decide(from.successor(column), match, position);
    if (known != null) {
      return known;
    }
    int offset = position - (isEnd ? 0 : Character.charCount(codePoint)) - match.start();
    NfaSimulation step = new NfaSimulation(this, match, position);
    from.configurations.forEach(configuration -> step.read(configuration, codePoint, offset));
    return keep(from.next, column, step);
  }

  /** Whether a rule that calls a subpattern is still being matched in a state. */
  public boolean isInRecursiveRule(State state) {
    return state.configurations.stream()
        .anyMatch(configuration -> nfa.calling.get(configuration.rule()));
  }

  /** Whether a configuration that reads a code point then needs only to pass a test. */
  public boolean lacksOnlyTest(Configuration configuration, int codePoint) {
    return nfa.reads(configuration.state(), codePoint)
        && nfa.forksLeadTo(nfa.next[configuration.state()], nfa::isTrailingTest);
  }

  /** Whether a configuration can read a code point and then be where it was. */
  public boolean loops(Configuration configuration) {
    int state = configuration.state();
    return nfa.kinds[state] == Nfa.Kind.READ
        && nfa.forksLeadTo(nfa.next[state], reached -> reached == state);
  }

  private static @Nullable State read(@Nullable State[] row, int column) {
    return (State) CELL.getAcquire(row, column);
  }

  /** Follows a decision tree to its state; null if the branch that the guards pick is missing. */
  private static @Nullable State decide(@Nullable State first, TextMatch match, int offset) {
    State state = first;
    while (state != null && state.guard != null) {
      state = state.successor(state.guard.branch(match, offset));
    }
    return state;
  }

  /** The state that a step has reached, which goes into a cell if there is room for it. */
  private State keep(@Nullable State[] row, int column, NfaSimulation step) {
    State state = step.found.isEmpty() ? dead : states.get(step.found);
    boolean hasRoom = cost.get() < MAX_COST && (state != null || isWorthKeeping(step.found));
    if (state == null) {
      List<Configuration> found = List.copyOf(step.found);
      state =
          new State(alphabet.size + 1, null, found, found.stream().filter(this::accepts).toList());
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

  /**
   * Keeps one odd input from using up the room, with deep calls or with captures in many places.
   */
  private boolean isWorthKeeping(List<Configuration> found) {
    int capturing = 0;
    for (Configuration configuration : found) {
      LinkedStack returns = configuration.returns();
      if (returns != null && returns.depth > MAX_KEPT_DEPTH) {
        return false;
      }
      capturing += configuration.captures() == null ? 0 : 1;
    }
    return capturing <= nfa.size;
  }

  private void link(@Nullable State[] row, int column, NfaSimulation step, State target) {
    @Nullable State[] cells = row;
    int cell = column;
    for (NfaSimulation.Answer answer : step.answers) {
      State node = read(cells, cell);
      if (node == null) {
        node = new State(answer.branches(), answer.condition(), List.of(), List.of());
        CELL.setRelease(cells, cell, node);
        cost.addAndGet(CONFIGURATION_COST + answer.branches());
      }
      cells = node.next;
      cell = answer.branch();
    }
    CELL.setRelease(cells, cell, target);
  }

  private boolean accepts(Configuration configuration) {
    return nfa.kinds[configuration.state()] == Nfa.Kind.ACCEPT;
  }
}
