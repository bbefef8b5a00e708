package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.ItemFirstSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Looks for two readings of one input. The sides read in step: equal symbols together, and unequal
 * ones after a nonterminal has given way to one of its rules. Ambiguity is undecidable, so this
 * gives up after a number of steps.
 */
final class AmbiguitySearch extends ConflictSearch {
  private static final long STEPS = 500_000;

  /** How many steps of the search weigh as much as a token in one input. */
  private static final int STEPS_PER_TOKEN = 2;

  private final FlatGrammar grammar;
  private final ItemFirstSets first;

  AmbiguitySearch(ItemContexts contexts, ActionPair conflict) {
    super(contexts, conflict, STEPS);
    grammar = contexts.grammar;
    first = contexts.table.automaton.cores.first();
  }

  /** There is one input, so the side with more left to read decides its length. */
  @Override
  long rank(int estimate, int excess, int steps) {
    return STEPS_PER_TOKEN * ((long) estimate + excess) + steps;
  }

  @Override
  void offer(Configuration next) {
    Side one = reduce(next.one());
    Side other = reduce(next.other());
    BitSet begins = begins(one);
    BitSet otherBegins = begins(other);
    if (begins == null || otherBegins == null || begins.intersects(otherBegins)) {
      super.offer(
          new Configuration(next.state(), one, other, next.prefix(), next.spent(), next.steps()));
    }
  }

  /** Takes the reductions that are next. */
  private Side reduce(Side start) {
    Side side = start;
    while (!side.pending().isEmpty() && next(side) == FlatGrammar.NO_SYMBOL) {
      IntList pending = side.pending();
      side = reading(side, contexts.shortest, pending.getInt(0));
      side = side.withPending(new IntArrayList(pending.subList(1, pending.size())));
    }
    return side;
  }

  /** The tokens that a side can read next; null if all that it has left can be empty. */
  private @Nullable BitSet begins(Side side) {
    BitSet tokens = new BitSet();
    for (int item : side.pending()) {
      tokens.or(first.restBegins(item));
      if (!first.restIsNullable(item)) {
        return tokens;
      }
    }
    return null;
  }

  private int next(Side side) {
    return grammar.symbol(side.pending().getInt(0));
  }

  @Override
  void expand(Configuration at) {
    if (at.one().pending().isEmpty() || at.other().pending().isEmpty()) {
      climb(at, at.one().pending().isEmpty());
      dropEmpty(at, !at.one().pending().isEmpty());
      return;
    }
    int symbol = next(at.one());
    int otherSymbol = next(at.other());
    ShortestItemInputs chooser = at.one().needsToken() ? beginning : contexts.shortest;
    if (symbol < 0 && otherSymbol < 0) {
      int token = chooser.tokenOf(symbol, grammar.tokens(otherSymbol)::contains);
      if (token >= 0) {
        match(
            at,
            side -> side.writing(moves -> moves.add(token), true),
            contexts.machine.cost(token));
      }
    } else if (symbol == otherSymbol) {
      match(at, side -> reading(side, chooser, chooser.bestItem(symbol)), chooser.symbol(symbol));
    }
    unfold(at, true);
    unfold(at, false);
  }

  private void match(Configuration at, UnaryOperator<Side> read, int cost) {
    Side one = read.apply(advance(at.one()));
    offer(at.with(one, read.apply(advance(at.other())), TransitionCosts.add(cost, cost)));
  }

  /** Reads a side's next symbol as empty, if it has one that can be. */
  private void dropEmpty(Configuration at, boolean isOne) {
    Side side = at.side(isOne);
    ShortestItemInputs plain = contexts.shortest;
    if (!side.pending().isEmpty() && plain.symbol(next(side)) == 0) {
      offer(at.with(isOne, reading(advance(side), plain, plain.bestItem(next(side))), 0));
    }
  }

  /** Puts each rule of a side's next symbol in its place, if that is a nonterminal. */
  private void unfold(Configuration at, boolean isOne) {
    Side after = advance(at.side(isOne));
    for (int kind : grammar.callees(at.side(isOne).pending().getInt(0))) {
      for (int rule : grammar.rulesOf(kind)) {
        IntList pending = new IntArrayList(after.pending());
        pending.add(0, grammar.firstItem(rule));
        offer(at.with(isOne, after.withPending(pending), 0));
      }
    }
  }

  private static Side advance(Side side) {
    IntList pending = new IntArrayList(side.pending());
    pending.set(0, pending.getInt(0) + 1);
    return side.withPending(pending);
  }
}
