package dev.thicket;

import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.value.OutsideValues;
import dev.thicket.internal.result.value.Weighting;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What to expect of a tree that is drawn from a forest with a probability in proportion to its
 * product of weights. These are the results of the inside-outside algorithm. This is immutable, and
 * safe to share between threads.
 *
 * <pre>{@code
 * Marginals marginals = Grammar.bundled("english").forest("I saw the man in the park").marginals();
 * marginals.probability("noun_phrase", 6, 25); // That "the man in the park" is one phrase.
 * }</pre>
 */
public final class Marginals {
  private final OutsideValues outside;
  private final ForestGrammar grammar;
  private final Map<Alternative, Double> expectedCounts;

  /** Whether each rule is a chain. */
  private record Rules(Map<String, Boolean> isChain) {}

  Marginals(OutsideValues outside, Weighting weighting) {
    this.outside = outside;
    grammar = weighting.grammar();
    Map<Alternative, Double> counts = new LinkedHashMap<>();
    for (int production : outside.ofProductions().keySet().intStream().sorted().toArray()) {
      Alternative alternative = Weights.alternative(weighting, production);
      if (alternative != null) {
        counts.merge(alternative, outside.ofProductions().get(production), Double::sum);
      }
    }
    expectedCounts = Collections.unmodifiableMap(counts);
  }

  /** The forest's value in {@link Semirings#logInside}, which these results are relative to. */
  public double logInside() {
    return outside.logTotal();
  }

  /** How often each alternative is expected in the tree. Those that never occur are left out. */
  public Map<Alternative, Double> expectedCounts() {
    return expectedCounts;
  }

  /**
   * The probability that the tree has a match of a rule between two offsets, as {@link Tree#start}
   * and {@link Tree#end} give them. Inlined rules count too.
   *
   * @throws IllegalArgumentException if no tree of the grammar has such a rule, or the span is
   *     empty
   * @throws UnsupportedOperationException if the rule can match that span any number of times,
   *     through a cycle, or if it is a left-recursive rule of an ANTLR grammar
   */
  public double probability(String rule, int start, int end) {
    Map<String, Boolean> rules = grammar.derived(Rules.class, Marginals::rules).isChain;
    Boolean isChain = rules.get(rule);
    if (isChain == null) {
      throw new IllegalArgumentException(
          "no tree has a rule '" + rule + "'" + Suggestions.didYouMean(rule, rules.keySet()));
    } else if (isChain) {
      throw ForestGrammar.unknownSpans(rule);
    } else if (start >= end) {
      throw new IllegalArgumentException("the span from " + start + " to " + end + " is empty");
    }
    return outside.probability(rule, start, end);
  }

  private static Rules rules(ForestGrammar grammar) {
    Map<String, Boolean> isChain = new LinkedHashMap<>();
    for (Production production : grammar.model().productions()) {
      RuleAlternative written = production.alternative();
      if (written != null) {
        isChain.merge(written.rule(), written.isChain(), Boolean::logicalOr);
      }
    }
    return new Rules(isChain);
  }
}
