package dev.thicket.internal.lexer.tokens;

import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.List;

/**
 * The cuts of a text that exhaustive lexing has found, each position of which is on some reading.
 * Positions are numbered in order, so they can take the place of the indices of tokens in a forest.
 * It never changes.
 */
public final class TokenLattice implements TokenGraph {
  private final List<Gap> gaps;
  private final IntList starts;
  private final List<IntList> edges;

  /**
   * Takes over its arguments.
   *
   * @param edges by position: the type and the target of each token that leaves it, grouped by
   *     type; none where the input ends
   */
  public TokenLattice(List<Gap> gaps, IntList starts, List<IntList> edges) {
    this.gaps = gaps;
    this.starts = starts;
    this.edges = edges;
  }

  /** The number of positions. */
  public int size() {
    return gaps.size();
  }

  public Gap gap(int position) {
    return gaps.get(position);
  }

  @Override
  public IntList starts() {
    return starts;
  }

  @Override
  public IntList types(int position) {
    IntList own = edges.get(position);
    IntArrayList types = new IntArrayList();
    for (int i = 0; i < own.size(); i += 2) {
      if (types.isEmpty() || types.topInt() != own.getInt(i)) {
        types.add(own.getInt(i));
      }
    }
    return types.isEmpty() ? IntLists.singleton(Lexicon.END) : types;
  }

  @Override
  public IntList targets(int position, int type) {
    IntList own = edges.get(position);
    IntList targets = new IntArrayList();
    for (int i = 0; i < own.size(); i += 2) {
      if (own.getInt(i) == type) {
        targets.add(own.getInt(i + 1));
      }
    }
    return targets;
  }

  @Override
  public int compare(int first, int second) {
    return Integer.compare(first, second);
  }

  /** A position so many tokens after another, for the later pieces of a split token. */
  public int after(int position, int tokens) {
    int reached = position;
    for (int i = 0; i < tokens; i++) {
      reached = edges.get(reached).getInt(1);
    }
    return reached;
  }

  /** The start at which the input also ends, as all of it is skipped; or -1. */
  public int emptyReading() {
    return starts.intStream().filter(start -> edges.get(start).isEmpty()).findAny().orElse(-1);
  }

  /** By position: whether some reading does not pass it. */
  public boolean[] disputed() {
    boolean[] disputed = new boolean[size()];
    int furthest = starts.intStream().max().orElse(0);
    for (int position = 0; position < disputed.length; position++) {
      disputed[position] = position < furthest;
      IntList own = edges.get(position);
      furthest = own.isEmpty() ? size() : furthest;
      for (int i = 1; i < own.size(); i += 2) {
        furthest = Math.max(furthest, own.getInt(i));
      }
    }
    return disputed;
  }

  /** Whether there is one reading only, which {@link #positions} then is. */
  public boolean isPath() {
    return starts.size() == 1 && edges.stream().allMatch(own -> own.size() <= 2);
  }

  /**
   * The positions as if they were the places between tokens. A span of these tokens has the offsets
   * of the text between two positions, which is all that a forest asks of them.
   */
  public Tokens positions() {
    IntList types = new IntArrayList();
    edges.forEach(own -> types.add(own.isEmpty() ? Lexicon.END : own.getInt(0)));
    return Gap.tokensAfter(gaps, types, gaps.get(size() - 1).to());
  }
}
