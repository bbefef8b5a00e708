package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Gap;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the positions from which some tokens lead to the end of the input, and numbers them. */
final class LivePositions {
  private final List<CutPosition> positions;

  /** The indices of the positions, in the order of the text. */
  private final int[] order;

  /** By position: its distance from the last live one, counted from 1; 0 if it is not live. */
  private final int[] fromEnd;

  private int count;

  private LivePositions(List<CutPosition> positions) {
    this.positions = positions;
    order = new int[positions.size()];
    Arrays.setAll(order, position -> position);
    IntArrays.mergeSort(order, (a, b) -> positions.get(a).compareTo(positions.get(b)));
    fromEnd = new int[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      CutPosition position = positions.get(order[i]);
      boolean leadsOn = position.types.contains(Lexicon.END);
      for (int edge = 1; edge < position.edges.size() && !leadsOn; edge += 2) {
        leadsOn = isLive(position.edges.getInt(edge));
      }
      fromEnd[order[i]] = leadsOn ? ++count : 0;
    }
  }

  static TokenLattice lattice(List<CutPosition> positions, IntList starts) {
    return new LivePositions(positions).lattice(starts);
  }

  private TokenLattice lattice(IntList starts) {
    List<Gap> gaps = new ArrayList<>(count);
    List<IntList> edges = new ArrayList<>(count);
    for (int index : order) {
      if (isLive(index)) {
        gaps.add(positions.get(index).gap);
        edges.add(live(positions.get(index).edges));
      }
    }
    IntList first = IntArrayList.toList(starts.intStream().filter(this::isLive).map(this::number));
    return new TokenLattice(gaps, first, edges);
  }

  private IntList live(IntList edges) {
    IntList kept = new IntArrayList(2);
    for (int edge = 0; edge < edges.size(); edge += 2) {
      if (isLive(edges.getInt(edge + 1))) {
        kept.add(edges.getInt(edge));
        kept.add(number(edges.getInt(edge + 1)));
      }
    }
    return kept;
  }

  private boolean isLive(int position) {
    return fromEnd[position] > 0;
  }

  private int number(int position) {
    return count - fromEnd[position];
  }
}
