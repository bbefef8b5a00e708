package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * What every reader makes of a grammar: its names resolved, and nothing yet expanded.
 *
 * @param starts indices of the declared start rules, never empty; the first is the default
 */
public record Definition(
    Lexicon lexicon,
    List<Rule> rules,
    List<Attribute> attributes,
    IntList starts,
    Resolution resolution) {
  /** A grammar that means all of its trees. */
  public Definition(Lexicon lexicon, List<Rule> rules, List<Attribute> attributes, IntList starts) {
    this(lexicon, rules, attributes, starts, Resolution.NONE);
  }
}
