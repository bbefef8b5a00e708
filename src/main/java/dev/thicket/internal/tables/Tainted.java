package dev.thicket.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * LR(1) lookaheads on tainted items only (<i>The Allegedly Minimal LR(1)</i>).
 *
 * <p>This takes the essay's closing refinements: taint starts only at LALR conflicts, is on their
 * tokens only, and stops in the middle of a rule where it can. The contagion, through heads and
 * transparent items, is then the flow of the equations, backwards.
 */
final class Tainted implements Splitter {
  private final Equations lalr;
  private final BitSet[] taint;
  private final BitSet taintedCores = new BitSet();

  Tainted(Equations lalr, List<Choice> choices) {
    this.lalr = lalr;
    List<Equations.Place> places = new ArrayList<>();
    List<BitSet> tokens = new ArrayList<>();
    for (Choice choice : choices) {
      BitSet token = new BitSet();
      token.set(choice.token());
      for (int index : choice.reductions()) {
        for (int variable : lalr.automaton.core(choice.state()).reductions.get(index).variables()) {
          places.add(new Equations.Place(choice.state(), variable));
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
