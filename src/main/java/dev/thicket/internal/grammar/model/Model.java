package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.util.Limits;
import java.util.List;

/**
 * A plain context-free grammar for one start rule: all that an engine knows.
 *
 * <p>Every nonterminal is reachable and derives some input, except that the start has no
 * productions if the language is empty. The start's productions all display as {@link Display#NODE}
 * or are {@linkplain RuleAlternative#isChain chains}, so every tree has a root.
 *
 * @param fields the names that {@link Step#field} indexes
 * @param limits what its tables and its parses are held to
 */
public record Model(
    Lexicon lexicon,
    List<Nonterminal> nonterminals,
    List<Production> productions,
    List<String> fields,
    Limits limits) {
  /** The index of the start nonterminal. */
  public static final int START = 0;
}
