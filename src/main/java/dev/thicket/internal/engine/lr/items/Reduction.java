package dev.thicket.internal.engine.lr.items;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Pops {@code length} states, then follows the edge of {@code symbol}.
 *
 * <p>Where attribute bounds made several copies of an alternative, all copies that end in a state
 * reduce at once, to the head set of all their nonterminals. That set stands for the tree's
 * concrete attribute values (<i>Practical LR Parser Generation</i>, 3.5), so copies never conflict.
 *
 * @param rules the rules that end here, all of one {@linkplain FlatRule#shape shape}
 * @param variables for each rule, the core's variable that holds its lookaheads
 */
public record Reduction(int length, int symbol, IntList rules, IntList variables) {
  /** One of the rules, which tells what tree all of them make. */
  public int rule() {
    return rules.getInt(0);
  }
}
