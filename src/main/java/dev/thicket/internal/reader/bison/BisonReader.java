package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Resolution.Level;
import dev.thicket.internal.grammar.model.Resolution.Rank;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.bison.BisonSyntax.Alternative;
import dev.thicket.internal.reader.bison.BisonSyntax.Occurrence;
import dev.thicket.internal.reader.notation.ThicketReader;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a grammar in Bison's notation.
 *
 * <p>Bison shifts the end token within a rule as it does any other, and its lexer then returns the
 * end again. No engine here does that: expansion removes those shifts. To keep the choices that
 * Bison makes, each is followed by an empty rule, which can only be reduced at the end of the input
 * and wins over every other reduction, as a shift would. The grammar without these rules is kept as
 * the one to {@linkplain Definition#countedAs count}.
 */
public final class BisonReader {
  /** The rule that the grammar to count has in place of several start symbols. */
  public static final String ADDED_START = "$accept";

  private static final String AFTER_END = "$end";

  /** Whether this reader makes the grammar to run, and not the one to count. */
  private final boolean isForEngine;

  private boolean readsEnd;
  private final BisonSyntax syntax;
  private final BisonTokens tokens;
  private final Problems problems;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Map<Integer, Level> levels = new HashMap<>();
  private final Map<String, List<Rank>> ranks = new HashMap<>();
  private final IntList starts = new IntArrayList();

  private BisonReader(BisonSyntax syntax, Lexicon given, boolean isForEngine, Problems problems) {
    this.isForEngine = isForEngine;
    this.syntax = syntax;
    this.problems = problems;
    tokens = new BisonTokens(syntax.tokens, given, problems);
  }

  /**
   * The grammar of a source. It means nothing if {@code problems} has errors afterwards.
   *
   * @param tokenRules token rules in the {@code .thicket} notation; may be empty
   */
  public static Definition read(Source source, Source tokenRules, Problems problems) {
    problems.checkSize(source);
    BisonSyntax syntax = BisonParser.parse(BisonScanner.scan(source, problems), problems);
    Lexicon given = ThicketReader.readTokens(tokenRules, problems);
    BisonReader asWritten = new BisonReader(syntax, given, false, problems);
    Definition counted = asWritten.run(null);
    return (asWritten.readsEnd || asWritten.starts.size() > 1) && !problems.hasErrors()
        ? new BisonReader(syntax, given, true, problems).run(asWritten.withAddedStart(counted))
        : counted;
  }

  /** As Bison does, chooses among several start symbols by a token before the input. */
  private Definition withAddedStart(Definition definition) {
    if (starts.size() == 1) {
      return definition;
    }
    List<TokenType> types = new ArrayList<>(definition.lexicon().types());
    Span span = syntax.starts.get(0).span();
    Rule added = new Rule(ADDED_START, Display.NODE, new ArrayList<>(), span);
    for (int start : starts) {
      addAlternative(
          added,
          List.of(
              new Expression.Terminal(types.size(), Set.of(), null, span),
              new Expression.Reference(start, List.of(), null, span),
              new Expression.Terminal(Lexicon.END, Set.of(), null, span)),
          span);
      types.add(TokenType.plain("YY_PARSE_" + rules.get(start).name(), null));
    }
    rules.add(added);
    return new Definition(
        definition.lexicon().withTypes(types),
        rules,
        List.of(),
        IntList.of(rules.size() - 1),
        definition.resolution(),
        Map.of(),
        null);
  }

  private Definition run(@Nullable Definition counted) {
    syntax.alternatives.stream().filter(each -> !each.isAction()).forEach(this::declareRule);
    syntax.alternatives.stream().filter(Alternative::isAction).forEach(this::declareRule);
    syntax.nonterminals.forEach(name -> declareRule(name, Display.NODE));
    declareLevels();
    declareStarts();
    for (int order = 0; order < syntax.alternatives.size(); order++) {
      add(syntax.alternatives.get(order), order);
    }
    Resolution resolution =
        isForEngine
            ? new Resolution(levels, ranks, syntax.isGlr, null, null)
            : new Resolution(levels, ranks, syntax.isGlr, syntax.shiftReduce, syntax.reduceReduce);
    return new Definition(
        tokens.lexicon(), rules, List.of(), starts, resolution, Map.of(), counted);
  }

  private void declareRule(Alternative alternative) {
    declareRule(alternative.rule(), alternative.isAction() ? Display.INLINE : Display.NODE);
  }

  private void declareRule(BisonWord name, Display display) {
    if (indices.putIfAbsent(name.text(), rules.size()) == null) {
      if (tokens.isToken(name)) {
        problems.error(name.span(), name.description() + " is a token, so it cannot have a rule");
      }
      rules.add(new Rule(name.text(), display, new ArrayList<>(), name.span()));
    }
  }

  private void declareLevels() {
    for (int index = 0; index < syntax.levels.size(); index++) {
      BisonSyntax.Level level = syntax.levels.get(index);
      for (BisonWord token : level.tokens()) {
        if (levels.putIfAbsent(tokens.typeOf(token), new Level(index, level.tie())) != null) {
          problems.error(token.span(), token.description() + " already has a precedence");
        }
      }
    }
  }

  private void declareStarts() {
    for (BisonWord start : syntax.starts) {
      Integer index = indices.get(start.spelling());
      if (index == null) {
        String hint = Suggestions.didYouMean(start.text(), indices.keySet());
        problems.error(start.span(), "unknown rule " + start.description() + hint);
      } else if (!starts.contains(index.intValue())) {
        starts.add(index.intValue());
      }
    }
    if (starts.isEmpty()) {
      starts.add(0);
    }
  }

  private void add(Alternative alternative, int order) {
    String name = alternative.rule().text();
    int index = indices.getOrDefault(name, 0);
    List<Expression> parts = new ArrayList<>();
    BisonWord lastToken = null;
    for (Occurrence occurrence : alternative.body()) {
      BisonWord symbol = occurrence.symbol();
      if (tokens.isToken(symbol)) {
        lastToken = symbol;
        parts.add(
            new Expression.Terminal(
                tokens.typeOf(symbol), IntSet.of(), occurrence.field(), symbol.span()));
        if (tokens.typeOf(symbol) == Lexicon.END) {
          readsEnd = true;
          parts.addAll(isForEngine ? List.of(afterEnd(symbol.span())) : List.of());
        }
      } else {
        parts.add(reference(occurrence));
      }
    }
    addAlternative(rules.get(index), parts, alternative.span());
    BisonWord implied = syntax.hasDefaultPrecedence ? lastToken : null;
    int level = levelOf(alternative.precedence() != null ? alternative.precedence() : implied);
    ranks.computeIfAbsent(name, key -> new ArrayList<>()).add(new Rank(order, level));
  }

  private static void addAlternative(Rule rule, List<Expression> parts, Span span) {
    rule.alternatives()
        .add(
            new RuleAlternative(
                rule.name(),
                rule.alternatives().size(),
                null,
                OptionalDouble.empty(),
                new Expression.Sequence(parts),
                List.of(),
                null,
                span));
  }

  private Expression afterEnd(Span span) {
    if (indices.putIfAbsent(AFTER_END, rules.size()) == null) {
      Rule empty = new Rule(AFTER_END, Display.INLINE, new ArrayList<>(), span);
      addAlternative(empty, List.of(), span);
      rules.add(empty);
      ranks.put(AFTER_END, List.of(new Rank(-1, Resolution.NO_LEVEL)));
    }
    return new Expression.Reference(indices.getOrDefault(AFTER_END, 0), List.of(), null, span);
  }

  private int levelOf(@Nullable BisonWord token) {
    Level level = token == null ? null : levels.get(tokens.typeOf(token));
    return level == null ? Resolution.NO_LEVEL : level.level();
  }

  private Expression reference(Occurrence occurrence) {
    BisonWord name = occurrence.symbol();
    if (!indices.containsKey(name.text())) {
      List<String> known = new ArrayList<>(indices.keySet());
      known.addAll(tokens.names());
      problems.error(
          name.span(),
          name.description()
              + " is not declared as a token and has no rule"
              + Suggestions.didYouMean(name.text(), known));
    }
    return new Expression.Reference(
        indices.getOrDefault(name.text(), 0), List.of(), occurrence.field(), name.span());
  }
}
