package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One step of an {@link Nfa} that has calls, guards or actions. {@link PriorityClosure} orders the
 * configurations; this class keeps their stacks and asks the guards.
 */
public final class NfaSimulation extends PriorityClosure {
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
      @Nullable LinkedStack actions) {}

  /** The stacks of a configuration, which a packed one refers to by their index. */
  private record Stacks(@Nullable LinkedStack returns, @Nullable LinkedStack actions) {}

  /** The configurations that read or accept, by falling priority. */
  final List<Configuration> found = new ArrayList<>();

  /** Pairs of the state of each guard that was asked, and 1 if it held or else 0. */
  final IntArrayList answers = new IntArrayList();

  /** Whether the result depends on the length of the match so far. */
  boolean usedOffset;

  private final Match match;
  private final Set<Configuration> reached = new HashSet<>();
  private final List<Stacks> contexts = new ArrayList<>();

  /** Whether this step reads the end of the text. */
  private boolean atEnd;

  /** Guards see the match, which must stand where the step ends. */
  NfaSimulation(Nfa nfa, Match match) {
    super(nfa);
    this.match = match;
  }

  void start(int rule) {
    close(rule, pack(newContext(null, null), nfa.entries[rule], false));
  }

  /** Moves a configuration over a code point that stands at an offset in the match. */
  void read(Configuration from, int codePoint, int offset) {
    int state = from.state();
    atEnd = codePoint == END_OF_TEXT;
    if (atEnd ? nfa.kinds[state] == Nfa.Kind.END : nfa.reads(state, codePoint)) {
      int context = newContext(from.returns(), placed(from.actions(), offset));
      close(from.rule(), pack(context, nfa.next[state], from.passedLazy()));
    }
  }

  /** The actions, with an offset in place of each {@link #AT_END}. */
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

  /** Actions do not count here: of two configurations that differ only in them, the first wins. */
  @Override
  boolean reach(int rule, long packed) {
    return reached.add(
        new Configuration(
            rule,
            state(packed),
            passedLazy(packed),
            contexts.get(context(packed)).returns(),
            null));
  }

  @Override
  void accept(int rule, long packed) {
    keep(rule, packed);
  }

  @Override
  void visit(int rule, long packed) {
    int state = state(packed);
    int next = nfa.next[state];
    Stacks stacks = contexts.get(context(packed));
    switch (nfa.kinds[state]) {
      case END -> {
        if (atEnd) {
          push(moved(packed, next));
        } else {
          keep(rule, packed);
        }
      }
      case CALL ->
          pushWith(
              packed,
              nfa.subpatterns[nfa.other[state]],
              nfa.isTailCall(state) ? stacks.returns() : new LinkedStack(next, stacks.returns()),
              stacks.actions());
      case RETURN -> {
        LinkedStack top = Objects.requireNonNull(stacks.returns());
        pushWith(packed, top.value, top.below, stacks.actions());
      }
      case GUARD -> {
        boolean holds = ((Pattern.Guard) nfa.code.get(nfa.other[state])).test().test(match);
        answers.add(state);
        answers.add(holds ? 1 : 0);
        if (holds) {
          push(moved(packed, next));
        }
      }
      case ACTION ->
          pushWith(
              packed,
              next,
              stacks.returns(),
              new LinkedStack(AT_END, new LinkedStack(state, stacks.actions())));
      default -> keep(rule, packed);
    }
  }

  private void keep(int rule, long packed) {
    Stacks stacks = contexts.get(context(packed));
    found.add(
        new Configuration(
            rule, state(packed), passedLazy(packed), stacks.returns(), stacks.actions()));
  }

  private void pushWith(
      long from, int state, @Nullable LinkedStack returns, @Nullable LinkedStack actions) {
    push(pack(newContext(returns, actions), state, passedLazy(from)));
  }

  private int newContext(@Nullable LinkedStack returns, @Nullable LinkedStack actions) {
    contexts.add(new Stacks(returns, actions));
    return contexts.size() - 1;
  }
}
