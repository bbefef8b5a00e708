package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One step of an {@link Nfa} that is not regular. {@link PriorityClosure} orders the
 * configurations; this class keeps their stacks and captures, and asks the guards and tests.
 */
public final class NfaSimulation extends PriorityClosure {
  /** In place of a code point. */
  public static final int END_OF_TEXT = -1;

  /** In place of an action's offset in the match, until the next code point is read. */
  public static final int AT_END = -1;

  /** What a configuration with calls or captures costs, in steps of a known transition. */
  private static final int STEPS_PER_CONFIGURATION = 50;

  /** A step that notes an offset in the match is kept for each offset below this. */
  private static final int KEPT_OFFSETS = 32;

  private static final StepCondition OFFSET =
      (token, offset) -> Math.min(offset - token.start(), KEPT_OFFSETS);

  private static final int BYTES_PER_CONFIGURATION = 300;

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
      @Nullable LinkedStack actions,
      @Nullable Captures captures) {}

  /** The rest of a configuration, which a packed one refers to by its index. */
  private record Context(
      @Nullable LinkedStack returns, @Nullable LinkedStack actions, @Nullable Captures captures) {}

  /** A condition that was asked, and which of its branches was taken. */
  record Answer(StepCondition condition, int branch, int branches) {}

  /** The configurations that read or accept, by falling priority. */
  final List<Configuration> found = new ArrayList<>();

  final List<Answer> answers = new ArrayList<>();

  /** Whether the result depends on the length of the match so far, beyond the {@link #answers}. */
  boolean usedOffset;

  private boolean askedOffset;
  private final LazyDfa dfa;
  private final TextMatch match;

  /** The offset in the text at which the step ends. */
  private final int position;

  private final Set<Configuration> reached = new HashSet<>();
  private final List<Context> contexts = new ArrayList<>();

  /** Whether this step reads the end of the text. */
  private boolean atEnd;

  /** The caller's guards see the match, which must then stand where the step ends. */
  NfaSimulation(LazyDfa dfa, TextMatch match, int position) {
    super(dfa.nfa);
    this.dfa = dfa;
    this.match = match;
    this.position = position;
  }

  void start(int rule) {
    startAt(nfa.entries[rule], null);
  }

  void startAt(int state, @Nullable Captures captures) {
    close(nfa.rules[state], pack(newContext(null, null, captures), state, false));
  }

  /** Moves a configuration over a code point that stands at an offset in the match. */
  void read(Configuration from, int codePoint, int offset) {
    int state = from.state();
    Captures captures = from.captures();
    atEnd = codePoint == END_OF_TEXT;
    if (!atEnd && captures != null && captures.unread() > 0) {
      captures = captures.withUnread(captures.unread() - Character.charCount(codePoint));
      state = captures.unread() > 0 ? state : nfa.next[state];
    } else if (atEnd ? nfa.kinds[state] == Nfa.Kind.END : nfa.reads(state, codePoint)) {
      state = nfa.next[state];
    } else {
      return;
    }
    int context = newContext(from.returns(), placed(from.actions(), offset), captures);
    close(from.rule(), pack(context, state, from.passedLazy()));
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
    Context context = contexts.get(context(packed));
    if (context.returns != null || context.captures != null) {
      // Only these can be more than the states of the NFA.
      match.lookaround().spend(dfa, STEPS_PER_CONFIGURATION, match.start());
      nfa.limits.checkMemory((long) BYTES_PER_CONFIGURATION * reached.size());
    }
    return reached.add(
        new Configuration(
            rule, state(packed), passedLazy(packed), context.returns, null, context.captures));
  }

  @Override
  void accept(int rule, long packed) {
    keep(rule, packed);
  }

  @Override
  void visit(int rule, long packed) {
    int state = state(packed);
    int next = nfa.next[state];
    int operand = nfa.other[state];
    Context context = contexts.get(context(packed));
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
              nfa.subpatterns[operand],
              nfa.isTailCall(state) ? context.returns : new LinkedStack(next, context.returns),
              context.actions);
      case RETURN -> {
        LinkedStack top = Objects.requireNonNull(context.returns);
        pushWith(packed, top.value, top.below, context.actions);
      }
      case GUARD -> {
        Predicate<Match> guard = ((Pattern.Guard) nfa.code.get(operand)).test();
        passIf(ask((token, offset) -> guard.test(token) ? 1 : 0), packed);
      }
      case ACTION ->
          pushWith(
              packed,
              next,
              context.returns,
              new LinkedStack(AT_END, new LinkedStack(state, context.actions)));
      case ANCHOR -> {
        Pattern.Anchor anchor = nfa.anchors.get(operand);
        TextTest test = (token, offset) -> token.lookaround().isAt(anchor, offset);
        passIf(ask(test), packed);
      }
      case LOOK_AHEAD, NEGATIVE_LOOK_AHEAD ->
          passIf(ask(new LookAheadCondition(dfa, state, context.captures)), packed);
      case OPEN ->
          pushWith(packed, next, Captures.open(context.captures, operand, offsetInMatch()));
      case CLOSE ->
          pushWith(
              packed,
              next,
              Objects.requireNonNull(context.captures).close(operand, offsetInMatch()));
      case FORGET -> pushWith(packed, next, null);
      case BACK_REFERENCE, CASELESS_BACK_REFERENCE -> backReference(rule, packed, context.captures);
      default -> keep(rule, packed);
    }
  }

  /** The whole text is compared at the start. The steps after that only count it off. */
  private void backReference(int rule, long packed, @Nullable Captures captures) {
    int state = state(packed);
    int group = nfa.other[state];
    if (captures == null || captures.end(group) == Captures.UNSET) {
      return;
    }
    int start = captures.start(group);
    int length = captures.end(group) - start;
    if (captures.unread() > 0) {
      keep(rule, packed);
    } else if (length == 0) {
      push(moved(packed, nfa.next[state]));
    } else if (ask(
        repeats(dfa, start, length, nfa.kinds[state] == Nfa.Kind.CASELESS_BACK_REFERENCE))) {
      pushWith(packed, state, captures.withUnread(length));
    }
  }

  private static TextTest repeats(LazyDfa dfa, int start, int length, boolean ignoresCase) {
    return (token, offset) -> {
      Lookaround around = token.lookaround();
      int from = token.start() + start;
      int repeated = around.repeatedLength(from, from + length, offset, ignoresCase);
      around.spend(dfa, repeated + 1L, token.start());
      return repeated == length;
    };
  }

  private int offsetInMatch() {
    int offset = position - match.start();
    usedOffset |= offset >= KEPT_OFFSETS;
    if (!askedOffset) {
      askedOffset = true;
      answers.add(new Answer(OFFSET, OFFSET.branch(match, position), KEPT_OFFSETS + 1));
    }
    return offset;
  }

  private boolean ask(StepCondition yesOrNo) {
    int branch = yesOrNo.branch(match, position);
    answers.add(new Answer(yesOrNo, branch, 2));
    return branch == 1;
  }

  private void passIf(boolean holds, long packed) {
    if (holds) {
      push(moved(packed, nfa.next[state(packed)]));
    }
  }

  private void keep(int rule, long packed) {
    Context context = contexts.get(context(packed));
    found.add(
        new Configuration(
            rule,
            state(packed),
            passedLazy(packed),
            context.returns,
            context.actions,
            context.captures));
  }

  private void pushWith(
      long from, int state, @Nullable LinkedStack returns, @Nullable LinkedStack actions) {
    Captures captures = contexts.get(context(from)).captures;
    push(pack(newContext(returns, actions, captures), state, passedLazy(from)));
  }

  private void pushWith(long from, int state, @Nullable Captures captures) {
    Context context = contexts.get(context(from));
    push(pack(newContext(context.returns, context.actions, captures), state, passedLazy(from)));
  }

  private int newContext(
      @Nullable LinkedStack returns, @Nullable LinkedStack actions, @Nullable Captures captures) {
    contexts.add(new Context(returns, actions, captures));
    return contexts.size() - 1;
  }
}
