package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Gives the short inputs of a <i>dense</i> grammar a {@link SpanVerdict}. It is safe to share
 * between threads.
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
    return suits(tokens.count - 1);
  }

  private boolean suits(int length) {
    return length > 0
        && length <= MAX_TOKENS
        && isDense.get()
        && BooleanChart.bytes(grammar.get(), length)
            <= network.model().limits().of(Quota.PARSE_MEMORY);
  }

  /** The verdict on tokens that it {@link #suits}. */
  public SpanVerdict of(Tokens tokens) {
    return new SpanVerdict(grammar.get(), tokens.types, tokens.count);
  }

  /** Whether tokens are a sentence. If it does not suit them, another recognizer gets them all. */
  public boolean recognizes(TokenStream tokens, Predicate<TokenStream> other) {
    if (!isDense.get()) {
      return other.test(tokens);
    }
    IntArrayList read = new IntArrayList();
    boolean isWhole = false;
    while (!isWhole && read.size() <= MAX_TOKENS) {
      int count = tokens.advance();
      read.addElements(read.size(), tokens.batch(), 0, count);
      isWhole = read.topInt() == Lexicon.END || read.topInt() == Lexicon.INVALID;
    }
    return (isWhole && suits(read.size() - 1))
        ? new SpanVerdict(grammar.get(), read.elements(), read.size()).isSentence()
        : other.test(new Resumed(read, tokens));
  }

  /** A stream with the types that were taken from it put back, as its first batch. */
  private static final class Resumed implements TokenStream {
    private final IntArrayList taken;
    private final TokenStream rest;
    private int batches;

    Resumed(IntArrayList taken, TokenStream rest) {
      this.taken = taken;
      this.rest = rest;
    }

    @Override
    public int advance() {
      return ++batches == 1 ? taken.size() : rest.advance();
    }

    @Override
    public int[] batch() {
      return batches == 1 ? taken.elements() : rest.batch();
    }
  }

  /** This runs before a grammar's first parse, so it keeps to plain loops. */
  private boolean hasManyLooseSeams() {
    int[][] firsts = new int[network.stateCount()][];
    int[][] lasts = new int[network.stateCount()][];
    List<Transition> seams = new ArrayList<>();
    for (int state = 0; state < firsts.length; state++) {
      IntList first = new IntArrayList();
      IntList last = new IntArrayList();
      for (Transition way : network.from(state)) {
        if (!way.isEnd()) {
          last.add(way.target());
        }
        if (way.isCall()) {
          first.add(way.symbol());
          if (SpanGrammar.isSpent(network, way.target())) {
            last.add(way.symbol());
          } else {
            seams.add(way);
          }
        }
      }
      firsts[state] = first.toIntArray();
      lasts[state] = last.toIntArray();
    }
    if (seams.size() < FEWEST_LOOSE_SEAMS) {
      return false;
    }
    BitSet beginsLoosely = reachingCycles(firsts);
    BitSet endsLoosely = reachingCycles(lasts);
    int loose = 0;
    for (Transition seam : seams) {
      loose += endsLoosely.get(seam.symbol()) && beginsLoosely.get(seam.target()) ? 1 : 0;
    }
    return loose >= FEWEST_LOOSE_SEAMS && loose * SEAMS_PER_LOOSE >= seams.size();
  }

  private static BitSet reachingCycles(int[][] successors) {
    Digraph graph = new Digraph(successors);
    BitSet reaching = new BitSet();
    for (int i = 0; i < successors.length; i++) {
      int state = graph.sinksFirst().getInt(i);
      for (int next : successors[state]) {
        if (reaching.get(next) || graph.together(state, next)) {
          reaching.set(state);
        }
      }
    }
    return reaching;
  }
}
