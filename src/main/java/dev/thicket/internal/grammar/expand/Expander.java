package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.predicate.PredicateLowering;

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
 *   <li>In a grammar with parser predicates, {@link PredicateLowering} does that in its place, and
 *       rewrites the rules that have predicates.
 * </ol>
 */
public final class Expander {
  private Expander() {}

  /** The model of a start rule. It is well formed, but means nothing, if an error was reported. */
  public static Model expand(Definition definition, int startRule, Problems problems) {
    return expandWithRefinements(definition, startRule, problems).model();
  }

  /** As {@link #expand}, with what the parser predicates ask of the lexer. */
  public static Expansion expandWithRefinements(
      Definition definition, int startRule, Problems problems) {
    Model model = expandKeepingEnd(definition, startRule, problems);
    if (!definition.predicates().isEmpty()) {
      try {
        PredicateLowering.Lowered lowered = PredicateLowering.lower(model, definition.predicates());
        return new Expansion(new Pruner(lowered.draft()).prune(), lowered.refinements());
      } catch (PredicateLowering.TooManyCopies e) {
        problems.error(definition.rules().get(startRule).span(), String.valueOf(e.getMessage()));
      }
    }
    return new Expansion(EndOfInput.eliminate(model), null);
  }

  /** The first four stages. No engine can run the result if a rule reads the end of the input. */
  public static Model expandKeepingEnd(Definition definition, int startRule, Problems problems) {
    Specializer specializer = new Specializer(definition, problems);
    Pruner pruner = new Pruner(specializer.specialize(startRule));
    specializer.warnOfUnmetDemands(pruner);
    return pruner.prune();
  }
}
