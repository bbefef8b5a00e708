package dev.thicket.internal.engine.characters;

import static dev.thicket.internal.engine.characters.CallStacks.HAS_NODES;
import static dev.thicket.internal.engine.characters.CallStacks.RECURSIVE;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;

/**
 * Reads one token with a list of <i>threads</i>, as a Pike machine does for a regular expression. A
 * thread is a whole stack, and the list is in the order of preference.
 *
 * <p>The search is depth-first, and tries each state's transitions in their order. Two paths that
 * reach one stack go on in the same ways, so only the first is followed. Hence the path to each new
 * thread is its {@linkplain dev.thicket.internal.grammar.network.PreferenceOrder preferred} one.
 */
final class ThreadStep {
  /** What the step comes to. */
  enum Result {
    DONE,
    /** A thread ended its bottom frame, so the step needs more of the stack. */
    RETURNS,
    /** The threads are too many or too deep, as they are with left recursion. */
    TOO_LARGE
  }

  static final int MAX_THREADS = 1_024;
  private static final int MAX_LEVELS = 64;
  private static final int MAX_WORK = 100_000;

  /** The new threads, and for each the index of the old one that it comes from, and its script. */
  final IntArrayList threads = new IntArrayList();

  final IntArrayList origins = new IntArrayList();
  final IntArrayList scripts = new IntArrayList();

  /** Whether a path led back to a stack without reading. Then there may be no first path. */
  boolean hasCycle;

  /** The number of transitions that were followed, and of frames that were looked through. */
  int work;

  private final Network network;
  private final Digraph calls;
  private final CallStacks stacks;
  private final NodeScripts known;
  private final int type;

  private final IntSet visited = new IntOpenHashSet();
  private final IntSet onPath = new IntOpenHashSet();
  private final IntSet reached = new IntOpenHashSet();

  /** For each stack on the path: it, its next transition, and the number of events before that. */
  private final IntArrayList path = new IntArrayList();

  private final IntArrayList events = new IntArrayList();

  /**
   * @param calls has an edge from each state to those that it calls or goes on in
   */
  ThreadStep(Network network, Digraph calls, CallStacks stacks, NodeScripts known, int type) {
    this.network = network;
    this.calls = calls;
    this.stacks = stacks;
    this.known = known;
    this.type = type;
  }

  Result from(IntList old) {
    for (int origin = 0; origin < old.size(); origin++) {
      events.clear();
      enter(old.getInt(origin));
      while (!path.isEmpty()) {
        int top = path.size() - 3;
        int stack = path.getInt(top);
        List<Transition> choices = network.from(CallStacks.state(stacks.top(stack)));
        int index = path.getInt(top + 1);
        while (index < choices.size() && !leadsToToken(choices.get(index), stacks.rest(stack))) {
          index++;
        }
        if (index == choices.size()) {
          onPath.remove(stack);
          path.size(top);
          continue;
        }
        Transition transition = choices.get(index);
        if (transition.isEnd() && stacks.rest(stack) == CallStacks.EMPTY) {
          return Result.RETURNS;
        } else if (++work > MAX_WORK
            || stacks.levels(stack) > MAX_LEVELS
            || threads.size() > MAX_THREADS) {
          return Result.TOO_LARGE;
        }
        path.set(top + 1, index + 1);
        events.size(path.getInt(top + 2));
        follow(transition, stack, origin);
      }
    }
    return Result.DONE;
  }

  /** Whether the token can be read after a transition of a frame that lies on {@code rest}. */
  private boolean leadsToToken(Transition transition, int rest) {
    if (transition.isShift()) {
      return transition.symbol() == type;
    } else if (transition.isEnd()) {
      return mayRead(rest);
    }
    return begins(transition.symbol())
        || (isNullable(transition.symbol())
            && (begins(transition.target()) || (isNullable(transition.target()) && mayRead(rest))));
  }

  /** Whether a stack reads the token, or else ends, so that a caller outside the state may. */
  private boolean mayRead(int stack) {
    for (int part = stack; part != CallStacks.EMPTY; part = stacks.rest(part)) {
      work++;
      int state = CallStacks.state(stacks.top(part));
      if (begins(state) || !isNullable(state)) {
        return begins(state);
      }
    }
    return true;
  }

  private boolean begins(int state) {
    return network.first().of(state).get(type);
  }

  private boolean isNullable(int state) {
    return network.nulling().isNullable(state);
  }

  private void follow(Transition transition, int stack, int origin) {
    int flags = stacks.top(stack) & HAS_NODES;
    int rest = stacks.rest(stack);
    if (transition.isEnd()) {
      if (flags != 0) {
        events.add(NodeScripts.CLOSE);
      }
      enter(stacks.push(stacks.top(rest) & ~RECURSIVE, stacks.rest(rest)));
    } else if (transition.isCall()) {
      enter(call(transition, flags, rest));
    } else {
      int thread = stacks.push(CallStacks.frame(transition.target(), flags), rest);
      if (reached.add(thread)) {
        threads.add(thread);
        origins.add(origin);
        scripts.add(known.numberOf(events));
      }
    }
  }

  /** The stack after a call by a frame that has some flags and lies on {@code rest}. */
  private int call(Transition call, int flags, int rest) {
    List<Transition> after = network.from(call.target());
    boolean isLast = after.size() == 1 && after.get(0).isEnd();
    int recursive = calls.together(call.source(), call.symbol()) ? RECURSIVE : 0;
    int below =
        isLast ? rest : stacks.push(CallStacks.frame(call.target(), flags | recursive), rest);
    int calleeFlags = isLast ? flags : 0;
    int production = call.production();
    if (production != Transition.NONE
        && network.model().productions().get(production).display() == Display.NODE) {
      events.add(NodeScripts.open(production, calleeFlags != 0));
      calleeFlags = HAS_NODES;
    }
    return stacks.push(CallStacks.frame(call.symbol(), calleeFlags), below);
  }

  private void enter(int stack) {
    if (visited.add(stack)) {
      onPath.add(stack);
      path.add(stack);
      path.add(0);
      path.add(events.size());
    } else {
      hasCycle |= onPath.contains(stack);
    }
  }
}
