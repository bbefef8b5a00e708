package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Recognizes the short inputs of a <i>dense</i> grammar by a {@link BooleanChart}. It is safe to
 * share between threads.
 *
 * <p>A <i>seam</i> is a call after which more is read. It is <i>loose</i> if a recursive phrase can
 * end before it and another begin after it, as in {@code np : np pp}, so that no token marks its
 * place. A grammar is dense if many of its seams are loose. Then nearly every span is some phrase,
 * and a parser that reads from the left meets each of its states only once.
 */
public final class SpanVerdicts {
  /** The table is quadratic at best, so a longer input is left to a recognizer that is linear. */
  private static final int MAX_TOKENS = 255;

  /** A grammar with fewer has few states, which a memo soon knows. */
  private static final int FEWEST_LOOSE_SEAMS = 16;

  /** A dense grammar has at most so many seams for each that is loose. */
  private static final int SEAMS_PER_LOOSE = 4;

  private final Network network;
  private final Lazy<Boolean> isDense = new Lazy<>(this::hasManyLooseSeams);
  private final Lazy<SpanGrammar> grammar;

  public SpanVerdicts(Network network) {
    this.network = network;
    grammar = new Lazy<>(() -> new SpanGrammar(network));
  }

  /** Whether the grammar is dense, and the input has tokens, but few enough for a table. */
  public boolean suits(Tokens tokens) {
    int length = tokens.count - 1;
    return length > 0
        && length <= MAX_TOKENS
        && isDense.get()
        && BooleanChart.bytes(grammar.get(), length)
            <= network.model().limits().of(Quota.PARSE_MEMORY);
  }

  /** Whether tokens that it {@link #suits} are a sentence. */
  public boolean recognizes(Tokens tokens) {
    return tokens.types[tokens.count - 1] == Lexicon.END
        && new BooleanChart(grammar.get(), tokens.types, tokens.count - 1).fill();
  }

  private boolean hasManyLooseSeams() {
    List<IntList> firsts = new ArrayList<>();
    List<IntList> lasts = new ArrayList<>();
    for (int state = 0; state < network.stateCount(); state++) {
      firsts.add(new IntArrayList(0));
      lasts.add(new IntArrayList(0));
    }
    List<Transition> seams = new ArrayList<>();
    for (Transition way : network.transitions()) {
      if (!way.isEnd()) {
        lasts.get(way.source()).add(way.target());
      }
      if (way.isCall()) {
        firsts.get(way.source()).add(way.symbol());
        if (SpanGrammar.isSpent(network, way.target())) {
          lasts.get(way.source()).add(way.symbol());
        } else {
          seams.add(way);
        }
      }
    }
    BitSet beginsLoosely = reachingCycles(firsts);
    BitSet endsLoosely = reachingCycles(lasts);
    long loose =
        seams.stream()
            .filter(seam -> endsLoosely.get(seam.symbol()) && beginsLoosely.get(seam.target()))
            .count();
    return loose >= FEWEST_LOOSE_SEAMS && loose * SEAMS_PER_LOOSE >= seams.size();
  }

  private static BitSet reachingCycles(List<IntList> successors) {
    Digraph graph = new Digraph(successors);
    BitSet reaching = new BitSet();
    for (int state : graph.sinksFirst()) {
      if (graph.isOnCycle(state) || successors.get(state).intStream().anyMatch(reaching::get)) {
        reaching.set(state);
      }
    }
    return reaching;
  }
}
