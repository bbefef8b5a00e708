package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Resolves the parser rules. They keep their numbers; those that left recursion needs follow. */
final class ParserRules {
  private static final Expression EMPTY = new Expression.Sequence(List.of());
  private static final Expression NEVER = new Expression.Choice(List.of());

  private final AntlrVocabulary vocabulary;
  private final EmbeddedCode code;
  private final Problems problems;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  private ParserRules(AntlrVocabulary vocabulary, EmbeddedCode code, Problems problems) {
    this.vocabulary = vocabulary;
    this.code = code;
    this.problems = problems;
  }

  static List<Rule> resolve(
      AntlrSyntax syntax, AntlrVocabulary vocabulary, EmbeddedCode code, Problems problems) {
    ParserRules resolver = new ParserRules(vocabulary, code, problems);
    syntax
        .parserRules
        .keySet()
        .forEach(name -> resolver.numbers.put(name, resolver.numbers.size()));
    List<AntlrSyntax.Rule> written = List.copyOf(syntax.parserRules.values());
    List<Rule> rules = new ArrayList<>();
    written.forEach(rule -> rules.add(resolver.rule(rule)));
    for (int rule = 0; rule < written.size(); rule++) {
      LeftRecursion.rewrite(rules, rule, written.get(rule));
    }
    return rules;
  }

  /** Each body is a sequence with one part for each element. */
  private Rule rule(AntlrSyntax.Rule rule) {
    List<RuleAlternative> alternatives = new ArrayList<>();
    for (AntlrSyntax.Alternative alternative : rule.alternatives()) {
      alternatives.add(
          new RuleAlternative(
              rule.name().text(),
              alternatives.size(),
              alternative.label(),
              OptionalDouble.empty(),
              sequence(alternative.elements(), null),
              List.of(),
              null,
              alternative.span()));
    }
    return new Rule(rule.name().text(), Display.NODE, alternatives, rule.name().span());
  }

  private Expression sequence(List<Element> elements, @Nullable String field) {
    List<Expression> parts = new ArrayList<>();
    for (Element element : elements) {
      parts.add(expression(element, field));
    }
    return new Expression.Sequence(parts);
  }

  private Expression expression(Element element, @Nullable String field) {
    if (element instanceof Element.Name name) {
      return name.name().namesToken()
          ? terminal(type(element), field, name.name().span())
          : reference(name.name(), field);
    } else if (element instanceof Element.Literal literal) {
      return terminal(type(element), field, literal.text().span());
    } else if (element instanceof Element.Not not) {
      return complement(not, field);
    } else if (element instanceof Element.Field named) {
      return expression(named.body(), named.name());
    } else if (element instanceof Element.Repeat repeat) {
      return new Expression.Repeat(
          expression(repeat.body(), field), repeat.optional(), repeat.many(), repeat.greedy());
    } else if (element instanceof Element.Group group) {
      List<Expression> branches = new ArrayList<>();
      for (List<Element> branch : group.branches()) {
        branches.add(sequence(branch, field));
      }
      return new Expression.Choice(branches);
    }
    return code.inParser((Element.Code) element) ? EMPTY : NEVER;
  }

  private Expression reference(AntlrWord name, @Nullable String field) {
    Integer rule = numbers.get(name.text());
    if (rule == null) {
      problems.error(
          name.span(),
          "unknown rule " + name.quoted() + Suggestions.didYouMean(name.text(), numbers.keySet()));
      return NEVER;
    }
    return new Expression.Reference(rule, List.of(), field, name.span());
  }

  private Expression complement(Element.Not not, @Nullable String field) {
    BitSet types = new BitSet();
    types.set(Lexicon.RESERVED_TYPES.size(), vocabulary.types.size());
    for (Element member : not.members()) {
      if (member instanceof Element.Name name && !name.name().namesToken()) {
        problems.error(
            name.name().span(), "'~' takes only tokens, not the rule " + name.name().quoted());
      } else {
        types.clear(type(member));
      }
    }
    return new Expression.Choice(
        types.stream().mapToObj(type -> terminal(type, field, not.span())).toList());
  }

  private int type(Element token) {
    return token instanceof Element.Literal literal
        ? vocabulary.literal(literal.text())
        : vocabulary.named(((Element.Name) token).name());
  }

  private static Expression terminal(int type, @Nullable String field, Span span) {
    return new Expression.Terminal(type, IntSet.of(), field, span);
  }
}
