package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Searches top-down for the preferred derivation. Transitions are tried in their order, so the
 * first derivation found is that one. The more ambiguous an input, the less there is to take back:
 * this is fastest where the general algorithm is slowest.
 *
 * <p>Three things prune the search. A way needs enough tokens left, which also ends left recursion.
 * A call does not reach one state at one token twice. And a callee that was searched in full is not
 * searched again: its ends are known, and its derivation is looked for afterwards, if it is used.
 *
 * <p>It gives up after work in proportion to the input. That is the usual outcome of left recursion
 * that spans only a part of the input, of a cycle, and of a syntax error.
 */
public final class Descent {
  /** The steps allowed for each token that has been reached, and for each of the whole input. */
  private static final int STEPS_PER_TOKEN_READ = 256;

  private static final int STEPS_PER_TOKEN = 8;
  private static final int BYTES_PER_STEP = 96;

  /** A state, and the tokens that it is to derive. */
  private record Span(int state, int from, int to) {}

  private final Network network;
  private final ShortestInputs shortest;
  private final int[] types;
  private final int length;
  private final long mostSteps;

  /** The ends of each callee that has been searched with no way cut off. */
  private final KnownEnds ends;

  private long steps;
  private long cuts;
  private int furthest;

  private Descent(Network network, int[] types, int length) {
    this.network = network;
    this.types = types;
    this.length = length;
    ends = new KnownEnds(length);
    shortest = network.shortest();
    mostSteps = network.model().limits().of(Quota.PARSE_MEMORY) / BYTES_PER_STEP;
  }

  /**
   * The transitions of the start rule's preferred derivation, in pre-order; null if none was found.
   *
   * @param count the number of tokens, with the end of input or the invalid text that is last
   */
  public static @Nullable IntList preferred(Network network, int[] types, int count) {
    // Shortest inputs leave out Bison's error token, which a caller may yet supply.
    int recovery = network.model().lexicon().types().indexOf(TokenType.RECOVERY);
    return types[count - 1] != Lexicon.END || IntArrayList.wrap(types, count).contains(recovery)
        ? null
        : new Descent(network, types, count - 1).derive(new Span(network.start(), 0, count - 1));
  }

  private @Nullable IntList derive(Span whole) {
    IntList derivation = new IntArrayList();
    Deque<ChoicePoint> pending = new ArrayDeque<>();
    boolean isFound = find(whole, pending);
    while (isFound && !pending.isEmpty()) {
      ChoicePoint choice = pending.pop();
      derivation.add(choice.way().id());
      if (!choice.knownEnds.isEmpty()) {
        int end = choice.knownEnds.getInt(choice.endIndex);
        isFound = find(new Span(choice.way().symbol(), choice.token, end), pending);
      }
    }
    return isFound ? derivation : null;
  }

  /** Pushes the choices of a span's first derivation, the first on top, or says false. */
  private boolean find(Span span, Deque<ChoicePoint> found) {
    Call outermost = new Call(null, span.to, cuts);
    ChoicePoint top = reach(span.state, span.from, outermost, null);
    while (top != null && isWithinBudget()) {
      if (!tryNext(top)) {
        top = top.below;
      } else if (top.call.caller == null && top.way().isEnd() && top.token == span.to) {
        for (; top != null; top = top.below) {
          found.push(top);
        }
        return true;
      } else {
        top = follow(top);
      }
    }
    return false;
  }

  private boolean isWithinBudget() {
    Interrupts.check();
    long allowed = STEPS_PER_TOKEN_READ * (furthest + 16L) + (long) STEPS_PER_TOKEN * length;
    return steps < Math.min(allowed, mostSteps);
  }

  /** Moves a choice on to its next way, or to its callee's next end, if there is any. */
  private boolean tryNext(ChoicePoint choice) {
    if (++choice.endIndex < choice.knownEnds.size()) {
      return true;
    } else if (choice.callee != null && choice.callee.cutsBefore == cuts) {
      ends.put(choice.way().symbol(), choice.token, choice.callee.ends);
    }
    choice.callee = null;
    choice.knownEnds = IntList.of();
    while (++choice.index < choice.ways.size()) {
      if (fits(choice.way(), choice.token, choice.call.limit) && begin(choice)) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(Transition way, int token, int limit) {
    if (way.isEnd()) {
      return true;
    } else if (way.isShift() ? way.symbol() != types[token] : !mayBegin(way.symbol(), token)) {
      return false;
    }
    int least = (way.isShift() ? 1 : shortest.length(way.symbol())) + shortest.length(way.target());
    boolean fits = least <= limit - token;
    cuts += fits ? 0 : 1;
    return fits;
  }

  private boolean mayBegin(int state, int token) {
    return network.first().of(state).get(types[token]) || network.nulling().isNullable(state);
  }

  /** Sets up the callee of a new way, if it has one; false if that is known not to match. */
  private boolean begin(ChoicePoint choice) {
    if (!choice.way().isCall()) {
      return true;
    }
    IntList known = ends.get(choice.way().symbol(), choice.token);
    if (known == null) {
      int limit = choice.call.limit - shortest.length(choice.way().target());
      choice.callee = new Call(choice, limit, cuts);
      return true;
    }
    choice.knownEnds = known;
    choice.endIndex = 0;
    return !known.isEmpty();
  }

  /** The top choice after a choice's way: itself, if that leads to nothing new. */
  private @Nullable ChoicePoint follow(ChoicePoint choice) {
    Transition way = choice.way();
    if (way.isShift()) {
      furthest = Math.max(furthest, choice.token + 1);
      return reach(way.target(), choice.token + 1, choice.call, choice);
    } else if (choice.callee != null) {
      return reach(way.symbol(), choice.token, choice.callee, choice);
    } else if (way.isCall()) {
      return reach(way.target(), choice.knownEnds.getInt(choice.endIndex), choice.call, choice);
    }
    ChoicePoint caller = choice.call.caller;
    choice.call.ends.add(choice.token);
    return caller == null
        ? choice
        : reach(caller.way().target(), choice.token, caller.call, choice);
  }

  /** The top choice after coming to a state; null on a cycle, where no derivation is the first. */
  private @Nullable ChoicePoint reach(
      int state, int token, Call call, @Nullable ChoicePoint below) {
    steps++;
    if (shortest.length(state) > call.limit - token) {
      cuts++;
      return below;
    }
    for (ChoicePoint old = call.latest; old != null && old.furthest >= token; old = old.earlier) {
      steps++;
      if (old.state == state && old.token == token) {
        return old.hasFailed() ? below : null;
      }
    }
    call.latest = new ChoicePoint(state, token, network.from(state), call, below);
    return call.latest;
  }
}
