package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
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
import org.jspecify.annotations.Nullable;

/** Reads a grammar in Bison's notation. */
public final class BisonReader {
  private final BisonSyntax syntax;
  private final BisonTokens tokens;
  private final Problems problems;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Map<Integer, Level> levels = new HashMap<>();
  private final Map<String, List<Rank>> ranks = new HashMap<>();
  private final IntList starts = new IntArrayList();

  private BisonReader(BisonSyntax syntax, Lexicon given, Problems problems) {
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
    return new BisonReader(syntax, ThicketReader.readTokens(tokenRules, problems), problems).run();
  }

  private Definition run() {
    syntax.alternatives.stream().filter(each -> !each.isAction()).forEach(this::declareRule);
    syntax.alternatives.stream().filter(Alternative::isAction).forEach(this::declareRule);
    declareLevels();
    declareStarts();
    for (int order = 0; order < syntax.alternatives.size(); order++) {
      add(syntax.alternatives.get(order), order);
    }
    Resolution resolution =
        new Resolution(levels, ranks, syntax.isGlr, syntax.shiftReduce, syntax.reduceReduce);
    return new Definition(tokens.lexicon(), rules, List.of(), starts, resolution);
  }

  private void declareRule(Alternative alternative) {
    BisonWord name = alternative.rule();
    if (indices.putIfAbsent(name.text(), rules.size()) == null) {
      if (tokens.isToken(name)) {
        problems.error(name.span(), name.description() + " is a token, so it cannot have a rule");
      }
      Display display = alternative.isAction() ? Display.INLINE : Display.NODE;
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
      } else {
        parts.add(reference(occurrence));
      }
    }
    List<RuleAlternative> own = rules.get(index).alternatives();
    Expression body = new Expression.Sequence(parts);
    own.add(
        new RuleAlternative(
            name,
            own.size(),
            null,
            OptionalDouble.empty(),
            body,
            List.of(),
            null,
            alternative.span()));
    BisonWord implied = syntax.hasDefaultPrecedence ? lastToken : null;
    int level = levelOf(alternative.precedence() != null ? alternative.precedence() : implied);
    ranks.computeIfAbsent(name, key -> new ArrayList<>()).add(new Rank(order, level));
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
