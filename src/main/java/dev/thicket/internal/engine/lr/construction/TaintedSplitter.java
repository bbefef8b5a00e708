package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.LookaheadEquations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * LR(1) lookaheads on tainted items only (<i>The Allegedly Minimal LR(1)</i>).
 *
 * <p>This takes the essay's closing refinements: taint starts only at LALR conflicts, is on their
 * tokens only, and stops in the middle of a rule where it can. Taint then spreads, through heads
 * and items whose rest can be empty, exactly as lookaheads flow in the equations, but backwards.
 */
final class TaintedSplitter implements Splitter {
  private final LookaheadEquations lalr;
  private final BitSet[] taint;
  private final BitSet taintedCores = new BitSet();

  TaintedSplitter(LookaheadEquations lalr, List<ConflictCell> cells) {
    this.lalr = lalr;
    List<LookaheadEquations.Place> places = new ArrayList<>();
    List<BitSet> tokens = new ArrayList<>();
    for (ConflictCell cell : cells) {
      BitSet token = new BitSet();
      token.set(cell.token());
      for (int index : cell.reductions()) {
        for (int variable : lalr.automaton.core(cell.state()).reductions.get(index).variables()) {
          places.add(new LookaheadEquations.Place(cell.state(), variable));
          tokens.add(token);
        }
      }
    }
    taint = lalr.spreadBackwards(places, tokens);
    for (Core core : lalr.automaton.cores.all()) {
      for (int variable = 0; variable < core.kernel.length; variable++) {
        if (!taint[lalr.unknown(core.number, variable)].isEmpty()) {
          taintedCores.set(core.number);
        }
      }
    }
  }

  @Override
  public boolean splits(Core core) {
    return taintedCores.get(core.number);
  }

  @Override
  public BitSet carry(Core target, int variable, BitSet source) {
    BitSet kept = (BitSet) source.clone();
    kept.and(taint[lalr.unknown(target.number, variable)]);
    return kept;
  }
}
