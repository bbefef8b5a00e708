package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's automaton for all rules, with ordered choices. A rule's states are numbered together,
 * after those of the rules before it. Nothing changes once it is built.
 */
public final class Nfa {
  /** What a state does. */
  enum Kind {
    /** Reads a code point of the set numbered {@link #other}, and goes to {@link #next}. */
    READ,
    /** Goes to {@link #next}, and with lower priority to {@link #other}. */
    FORK,
    /** A fork that decides whether a lazy repeat ends. */
    LAZY_FORK,
    ACCEPT,
    /** Enters the subpattern numbered {@link #other}, which returns to {@link #next}. */
    CALL,
    RETURN,
    /** Reads the end of the text. */
    END,
    /** Goes to {@link #next} if the {@link #code} numbered {@link #other} holds. */
    GUARD,
    /** Goes to {@link #next}, and notes the {@link #code} numbered {@link #other}. */
    ACTION,
    /** Goes to {@link #next} at the {@link #anchors anchor} numbered {@link #other}. */
    ANCHOR,
    /**
     * Goes to {@link #next} if what comes next leads from the state {@link #other} to an accept.
     */
    LOOK_AHEAD,
    /** The same, if it does not. */
    NEGATIVE_LOOK_AHEAD,
    /** Goes to {@link #next}, and notes where the group numbered {@link #other} begins. */
    OPEN,
    /** The same for where it ends. */
    CLOSE,
    /** Goes to {@link #next}, and forgets all captures. */
    FORGET,
    /** Reads the text of the group numbered {@link #other}, and goes to {@link #next}. */
    BACK_REFERENCE,
    /** The same, in either case. */
    CASELESS_BACK_REFERENCE;

    /** Whether some text may lie between such a state and its {@link #next}. */
    boolean mayRead() {
      return this == READ
          || this == CALL
          || this == BACK_REFERENCE
          || this == CASELESS_BACK_REFERENCE;
    }
  }

  /** A pattern whose states, between {@code entry} and {@code exit}, are yet to be made. */
  private record Task(Pattern pattern, int entry, int exit, boolean inLoop) {}

  /** The distinct sets of code points, as {@link Pattern.Chars#ranges}. */
  final List<IntList> sets = new ArrayList<>();

  /** By rule: its first state. */
  final int[] entries;

  /** By rule: whether it has a lazy repeat. */
  final boolean[] lazy;

  /** By subpattern: its first state. These states come after those of the last rule. */
  final int[] subpatterns;

  /** The guards and actions. */
  public final List<Pattern> code = new ArrayList<>();

  final List<Pattern.Anchor> anchors = new ArrayList<>();

  /** Whether every state reads a code point, forks or accepts. */
  boolean isRegular = true;

  /** Whether some pattern has an anchor, a look-ahead or a back-reference: a test of the text. */
  public boolean peeks;

  /** The tests that are in an unbounded repeat. */
  final BitSet looped = new BitSet();

  /** The rules that call a subpattern. */
  final BitSet calling = new BitSet();

  final Limits limits;

  /** This array and the next three are indexed by state, up to {@link #size}. */
  Kind[] kinds = new Kind[64];

  int[] next = new int[kinds.length];
  public int[] other = new int[kinds.length];
  int[] rules = new int[kinds.length];
  int size;

  private final Map<IntList, Integer> setNumbers = new HashMap<>();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private int rule;

  /** Whether the pattern that is being expanded is in an unbounded repeat. */
  private boolean inLoop;

  /** Whether the current rule has a call. */
  private boolean calls;

  private final long maxStates;

  public Nfa(Lexicon lexicon, Limits limits) {
    this.limits = limits;
    maxStates = 5 * limits.of(Quota.LEXER_STATES);
    List<TokenRule> tokenRules = lexicon.rules();
    entries = new int[tokenRules.size()];
    lazy = new boolean[tokenRules.size()];
    for (int i = 0; i < entries.length; i++) {
      rule = i;
      calls = false;
      entries[rule] = add(tokenRules.get(rule).pattern(), Kind.ACCEPT);
      calling.set(rule, calls);
    }
    subpatterns = new int[isRegular ? 0 : lexicon.subpatterns().size()];
    for (int i = 0; i < subpatterns.length; i++) {
      subpatterns[i] = add(lexicon.subpatterns().get(i), Kind.RETURN);
    }
  }

  /** Whether a state reads a code point. */
  boolean reads(int state, int codePoint) {
    if (kinds[state] != Kind.READ) {
      return false;
    }
    int index = Collections.binarySearch(sets.get(other[state]), codePoint);
    return (index >= 0 ? index + 1 : -index - 1) % 2 == 1;
  }

  /** Whether the lexicon of this automaton needs what only a {@link LazyDfa} can do. */
  public boolean needsLazyDfa(Lexicon lexicon) {
    boolean needed = !isRegular || lexicon.settings().onToken() != null;
    for (int index = 0; index < entries.length && !needed; index++) {
      TokenRule rule = lexicon.rules().get(index);
      needed =
          rule.type() == TokenRule.MORE
              || (lexicon.followsAntlr() && !rule.modeChanges().isEmpty() && acceptsEmpty(index));
    }
    return needed;
  }

  /** Whether forks alone lead from a rule's first state to its last. */
  boolean acceptsEmpty(int tokenRule) {
    return forksLeadTo(entries[tokenRule], state -> kinds[state] == Kind.ACCEPT);
  }

  /** Whether a state is an anchor or a look-ahead with which a match ends. */
  boolean isTrailingTest(int state) {
    Kind kind = kinds[state];
    return (kind == Kind.ANCHOR || kind == Kind.LOOK_AHEAD || kind == Kind.NEGATIVE_LOOK_AHEAD)
        && kindAfter(state) == Kind.ACCEPT;
  }

  boolean forksLeadTo(int from, IntPredicate goal) {
    BitSet reached = new BitSet();
    IntArrayList pending = IntArrayList.of(from);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (goal.test(state)) {
        return true;
      } else if (!reached.get(state)
          && (kinds[state] == Kind.FORK || kinds[state] == Kind.LAZY_FORK)) {
        reached.set(state);
        pending.add(next[state]);
        pending.add(other[state]);
      }
    }
    return false;
  }

  /** The sets that can be read first from a state, or null if a match need not read from any. */
  @Nullable List<IntList> firstSets(int from) {
    List<IntList> first = new ArrayList<>();
    BitSet reached = new BitSet();
    IntArrayList pending = IntArrayList.of(from);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (reached.get(state)) {
        continue;
      }
      reached.set(state);
      switch (kinds[state]) {
        case READ -> first.add(sets.get(other[state]));
        case CALL -> pending.add(subpatterns[other[state]]);
        case GUARD, ACTION, ANCHOR, LOOK_AHEAD, NEGATIVE_LOOK_AHEAD, OPEN, CLOSE, FORGET ->
            pending.add(next[state]);
        case FORK, LAZY_FORK -> {
          pending.add(next[state]);
          pending.add(other[state]);
        }
        default -> {
          return null;
        }
      }
    }
    return first;
  }

  /** Whether nothing is left to do in the caller when a call returns. */
  boolean isTailCall(int call) {
    return kindAfter(call) == Kind.RETURN;
  }

  /** The kind of the first state after one that is more than a link in a chain. */
  private Kind kindAfter(int before) {
    int state = next[before];
    while (kinds[state] == Kind.FORK && next[state] == other[state]) {
      state = next[state];
    }
    return kinds[state];
  }

  /** Returns the first state of a pattern that leads to a state of the given kind. */
  private int add(Pattern pattern, Kind last) {
    int entry = newState();
    int exit = newState();
    kinds[exit] = last;
    inLoop = false;
    connect(pattern, entry, exit);
    while (!tasks.isEmpty()) {
      expand(tasks.pop());
    }
    return entry;
  }

  private void connect(Pattern pattern, int entry, int exit) {
    if (pattern instanceof Pattern.Chars chars) {
      define(entry, Kind.READ, exit, number(chars.ranges()));
    } else {
      tasks.push(new Task(pattern, entry, exit, inLoop));
    }
  }

  private void expand(Task task) {
    inLoop = task.inLoop;
    if (task.pattern instanceof Pattern.Sequence sequence) {
      sequence(sequence.parts(), task.entry, task.exit);
    } else if (task.pattern instanceof Pattern.Choice choice) {
      choice(choice.branches(), task.entry, task.exit);
    } else if (task.pattern instanceof Pattern.Repeat repeat) {
      inLoop |= repeat.max() == Pattern.UNBOUNDED;
      repeat(repeat, task.entry, task.exit);
    } else {
      irregular(task.pattern, task.entry, task.exit);
    }
  }

  private void irregular(Pattern pattern, int entry, int exit) {
    isRegular = false;
    if (pattern instanceof Pattern.Call call) {
      define(entry, Kind.CALL, exit, call.subpattern());
      calls = true;
    } else if (pattern instanceof Pattern.End) {
      define(entry, Kind.END, exit, exit);
    } else if (pattern instanceof Pattern.Guard || pattern instanceof Pattern.Action) {
      define(entry, pattern instanceof Pattern.Guard ? Kind.GUARD : Kind.ACTION, exit, code.size());
      code.add(pattern);
    } else if (pattern instanceof Pattern.Capture capture) {
      int first = newState();
      int last = newState();
      define(entry, Kind.OPEN, first, capture.group());
      connect(capture.body(), first, last);
      define(last, Kind.CLOSE, exit, capture.group());
    } else if (pattern instanceof Pattern.CaptureScope scope) {
      int last = newState();
      connect(scope.body(), entry, last);
      define(last, Kind.FORGET, exit, 0);
    } else {
      test(pattern, entry, exit);
    }
  }

  private void test(Pattern pattern, int entry, int exit) {
    peeks = true;
    looped.set(entry, inLoop);
    if (pattern instanceof Pattern.Anchor anchor) {
      define(entry, Kind.ANCHOR, exit, anchors.size());
      anchors.add(anchor);
      number(Assumptions.LINE_BREAKS);
      number(Assumptions.MAYBE_IN_WORD);
    } else if (pattern instanceof Pattern.LookAhead lookAhead) {
      int first = newState();
      int last = newState();
      define(entry, lookAhead.negated() ? Kind.NEGATIVE_LOOK_AHEAD : Kind.LOOK_AHEAD, exit, first);
      connect(lookAhead.body(), first, last);
      kinds[last] = Kind.ACCEPT;
    } else if (pattern instanceof Pattern.BackReference reference) {
      Kind kind = reference.ignoresCase() ? Kind.CASELESS_BACK_REFERENCE : Kind.BACK_REFERENCE;
      define(entry, kind, exit, reference.group());
      // Captures are measured in chars, so no class may have code points of both lengths.
      number(IntList.of(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT + 1));
    }
  }

  private void sequence(List<Pattern> parts, int entry, int exit) {
    int at = entry;
    for (int i = 0; i < parts.size(); i++) {
      int after = i == parts.size() - 1 ? exit : newState();
      connect(parts.get(i), at, after);
      at = after;
    }
    if (parts.isEmpty()) {
      define(entry, Kind.FORK, exit, exit);
    }
  }

  private void choice(List<Pattern> branches, int entry, int exit) {
    int at = entry;
    for (int i = 0; i < branches.size() - 1; i++) {
      int branch = newState();
      int rest = newState();
      define(at, Kind.FORK, branch, rest);
      connect(branches.get(i), branch, exit);
      at = rest;
    }
    if (branches.isEmpty()) {
      define(entry, Kind.READ, exit, number(IntList.of()));
    } else {
      connect(branches.get(branches.size() - 1), at, exit);
    }
  }

  private void repeat(Pattern.Repeat repeat, int entry, int exit) {
    int at = entry;
    int lastCopy = -1;
    for (int i = 0; i < repeat.min(); i++) {
      lastCopy = newState();
      int after = newState();
      define(at, Kind.FORK, lastCopy, lastCopy);
      connect(repeat.body(), lastCopy, after);
      at = after;
    }
    if (repeat.max() == Pattern.UNBOUNDED) {
      if (lastCopy < 0) {
        lastCopy = newState();
        connect(repeat.body(), lastCopy, at);
      }
      decide(repeat, at, lastCopy, exit);
      return;
    }
    for (int i = repeat.min(); i < repeat.max(); i++) {
      int copy = newState();
      int after = newState();
      decide(repeat, at, copy, exit);
      connect(repeat.body(), copy, after);
      at = after;
    }
    define(at, Kind.FORK, exit, exit);
  }

  private void decide(Pattern.Repeat repeat, int state, int again, int exit) {
    if (repeat.greedy()) {
      define(state, Kind.FORK, again, exit);
    } else {
      define(state, Kind.LAZY_FORK, exit, again);
      lazy[rule] = true;
    }
  }

  private void define(int state, Kind kind, int nextState, int otherOperand) {
    kinds[state] = kind;
    next[state] = nextState;
    other[state] = otherOperand;
  }

  private int number(IntList set) {
    Integer known = setNumbers.putIfAbsent(set, sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  private int newState() {
    if (size == maxStates) {
      throw new AutomatonTooLarge(
          largestRule(),
          "is too large for the lexer; use smaller counts, or write '+' and check the length"
              + " after parsing");
    }
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      next = Arrays.copyOf(next, 2 * size);
      other = Arrays.copyOf(other, 2 * size);
      rules = Arrays.copyOf(rules, 2 * size);
    }
    rules[size] = rule;
    return size++;
  }

  private int largestRule() {
    int[] sizes = new int[entries.length];
    int largest = 0;
    for (int state = 0; state < size; state++) {
      largest = ++sizes[rules[state]] > sizes[largest] ? rules[state] : largest;
    }
    return largest;
  }
}
