package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Model;

/**
 * Expands a grammar for one start rule.
 *
 * <ol>
 *   <li>{@link PositionAutomaton} orders the ways through each alternative.
 *   <li>{@link Disambiguator} leaves each sequence of children its first way only.
 *   <li>{@link Specializer} copies each rule for the {@link AttributeBounds} that reach it, which
 *       {@link Attributes} and {@link Operators} work out.
 *   <li>{@link Pruner} removes what is on no tree, and merges what is equal.
 *   <li>{@link EndOfInput} rewrites the rules that mention the end of the input.
 * </ol>
 */
public final class Expander {
  private Expander() {}

  /** The model of a start rule. It is well formed, but means nothing, if an error was reported. */
  public static Model expand(Definition definition, int startRule, Problems problems) {
    Specializer specializer = new Specializer(definition, problems);
    Pruner pruner = new Pruner(specializer.specialize(startRule));
    specializer.warnOfUnmetDemands(pruner::isProductive);
    return EndOfInput.eliminate(pruner.prune());
  }
}
