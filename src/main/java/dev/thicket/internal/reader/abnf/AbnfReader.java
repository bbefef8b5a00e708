package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Makes a {@link Definition} of an ABNF file. Each rule stays a rule and each alternative an
 * alternative, so trees are counted and preferred as in any grammar. A character becomes a choice
 * among the {@link CharacterClasses} that make up its set.
 */
public final class AbnfReader {
  private final AbnfRuleTable table;
  private final CharacterClasses classes;

  private AbnfReader(AbnfRuleTable table) {
    this.table = table;
    Set<IntList> sets = new LinkedHashSet<>();
    for (AbnfRule rule : table.rules) {
      for (AbnfTerm leaf : rule.leaves()) {
        if (leaf instanceof AbnfTerm.OneOf character) {
          sets.add(character.set().toPattern().ranges());
        }
      }
    }
    classes = new CharacterClasses(sets);
  }

  /**
   * Reads a grammar, which starts at its first rule. It means nothing if an error was reported.
   *
   * @param keep the rules that leave a node; if none, all but the rules of one character do
   * @param ignoresCase whether every character matches in either case
   */
  public static Definition read(
      Source source, List<String> keep, boolean ignoresCase, Problems problems) {
    problems.checkSize(source);
    Span top = new Span(source, 0, 0);
    List<AbnfRule> written = AbnfParser.parse(source, ignoresCase, problems);
    if (written.isEmpty() && !problems.hasErrors()) {
      problems.error(top, "the grammar has no rules");
    }
    // A rule with a syntax error is missing, and each use of it would be a further error.
    AbnfRuleTable table =
        problems.hasErrors() ? null : new AbnfRuleTable(written, ignoresCase, problems);
    if (table == null || problems.hasErrors()) {
      return new Definition(
          new CharacterClasses(Set.of()).lexicon(top), List.of(), List.of(), IntList.of(0));
    }
    BitSet shown = keep.isEmpty() ? longerRules(table) : named(keep, table, top, problems);
    return new AbnfReader(table).definition(shown, top);
  }

  private static BitSet longerRules(AbnfRuleTable table) {
    MatchLengths lengths = new MatchLengths(table);
    BitSet found = new BitSet();
    for (int rule = 0; rule < table.rules.size(); rule++) {
      found.set(rule, !lengths.isOneCharacter(rule));
    }
    return found;
  }

  private static BitSet named(
      List<String> names, AbnfRuleTable table, Span place, Problems problems) {
    BitSet found = new BitSet();
    for (String name : names) {
      int rule = table.numberOf(name);
      if (rule >= 0) {
        found.set(rule);
      } else {
        problems.error(
            place,
            "there is no rule '"
                + name
                + "' to keep"
                + Suggestions.didYouMean(name, table.names()));
      }
    }
    return found;
  }

  /** A specification defines rules for many uses, so each is a start, and none is unreachable. */
  private Definition definition(BitSet shown, Span top) {
    List<Rule> rules = new ArrayList<>();
    IntList starts = new IntArrayList();
    for (AbnfRule rule : table.rules) {
      List<RuleAlternative> alternatives = new ArrayList<>();
      for (AbnfTerm term : rule.alternatives()) {
        alternatives.add(
            new RuleAlternative(
                rule.name(),
                alternatives.size(),
                null,
                OptionalDouble.empty(),
                expression(term),
                List.of(),
                null,
                term.span()));
      }
      Display display = shown.get(rules.size()) ? Display.NODE : Display.INLINE;
      starts.add(rules.size());
      rules.add(new Rule(rule.name(), display, alternatives, rule.span()));
    }
    return new Definition(classes.lexicon(top), rules, List.of(), starts);
  }

  private Expression expression(AbnfTerm term) {
    List<Expression> parts = new ArrayList<>();
    if (term instanceof AbnfTerm.RuleName use) {
      return new Expression.Reference(table.numberOf(use.name()), List.of(), null, use.span());
    } else if (term instanceof AbnfTerm.Repetition repetition) {
      return new Expression.Repeat(
          expression(repetition.body()), repetition.min(), repetition.max(), true);
    } else if (term instanceof AbnfTerm.OneOf character) {
      for (int type : classes.typesOf(character.set().toPattern().ranges())) {
        parts.add(new Expression.Terminal(type, Set.of(), null, term.span()));
      }
      return new Expression.Choice(parts);
    }
    for (AbnfTerm part : term.parts()) {
      parts.add(expression(part));
    }
    return term instanceof AbnfTerm.Alternation
        ? new Expression.Choice(parts)
        : new Expression.Sequence(parts);
  }
}
