package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What every reader makes of a grammar: its names resolved, and nothing yet expanded.
 *
 * @param starts indices of the declared start rules, never empty; the first is the default
 * @param predicates the parser predicates. Each is an empty, inlined rule with its key as its name,
 *     which matches only where the predicate holds.
 * @param countedAs the grammar whose states and conflicts are reported, if that is another one. It
 *     is the grammar as Bison sees it, which no engine can run.
 * @param wordings by the name of a rule or token: the phrase that messages use for it
 */
public record Definition(
    Lexicon lexicon,
    List<Rule> rules,
    List<Attribute> attributes,
    IntList starts,
    Resolution resolution,
    Map<String, Predicate<TokenWindow>> predicates,
    @Nullable Definition countedAs,
    Map<String, String> wordings) {

  /** A grammar that gives no wordings. */
  public Definition(
      Lexicon lexicon,
      List<Rule> rules,
      List<Attribute> attributes,
      IntList starts,
      Resolution resolution,
      Map<String, Predicate<TokenWindow>> predicates,
      @Nullable Definition countedAs) {
    this(lexicon, rules, attributes, starts, resolution, predicates, countedAs, Map.of());
  }

  /** A grammar that means all of its trees. */
  public Definition(Lexicon lexicon, List<Rule> rules, List<Attribute> attributes, IntList starts) {
    this(lexicon, rules, attributes, starts, Resolution.NONE, Map.of(), null);
  }

  public Definition withLexicon(Lexicon changed) {
    return new Definition(
        changed, rules, attributes, starts, resolution, predicates, countedAs, wordings);
  }

  public Definition withWordings(Map<String, String> changed) {
    return new Definition(
        lexicon, rules, attributes, starts, resolution, predicates, countedAs, changed);
  }
}
