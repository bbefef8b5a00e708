package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.TokenWindow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the parser rules. They keep their numbers. After them come the rules that stand for
 * predicates, the copies of rules for other values of their boolean parameters, and the rules that
 * left recursion needs.
 */
final class ParserRules {
  private static final Expression EMPTY = new Expression.Sequence(List.of());
  private static final Expression NEVER = new Expression.Choice(List.of());

  private final AntlrVocabulary vocabulary;
  private final EmbeddedCode code;
  private final Problems problems;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  /** A rule as written, with the values of those of its boolean parameters that are known. */
  private record Instance(int rule, Map<String, Boolean> arguments) {}

  final List<Rule> rules = new ArrayList<>();

  /** By the name of its rule: each predicate that depends on the input. */
  final Map<String, Predicate<TokenWindow>> predicates = new LinkedHashMap<>();

  private final List<AntlrSyntax.Rule> written;
  private final List<BooleanArguments> parameters = new ArrayList<>();
  private final Map<Instance, Integer> instances = new HashMap<>();
  private final Deque<Instance> unresolved = new ArrayDeque<>();
  private final Map<String, Integer> predicateRules = new HashMap<>();

  /** The arguments of the instance that is being resolved. */
  private Map<String, Boolean> arguments = Map.of();

  ParserRules(
      AntlrSyntax syntax, AntlrVocabulary vocabulary, EmbeddedCode code, Problems problems) {
    this.vocabulary = vocabulary;
    this.code = code;
    this.problems = problems;
    written = List.copyOf(syntax.parserRules.values());
    for (int rule = 0; rule < written.size(); rule++) {
      numbers.put(written.get(rule).name().text(), rule);
      parameters.add(new BooleanArguments(written.get(rule)));
      number(new Instance(rule, parameters.get(rule).atStart()));
    }
    Map<Integer, AntlrSyntax.Rule> resolved = new LinkedHashMap<>();
    while (!unresolved.isEmpty()) {
      Instance instance = unresolved.remove();
      arguments = instance.arguments();
      rules.set(number(instance), rule(written.get(instance.rule())));
      resolved.put(number(instance), written.get(instance.rule()));
    }
    resolved.forEach((number, rule) -> LeftRecursion.rewrite(rules, number, rule));
  }

  /** The number of an instance's rule. A new one has no alternatives until it is resolved. */
  private int number(Instance instance) {
    Integer known = instances.get(instance);
    if (known != null) {
      return known;
    }
    AntlrWord name = written.get(instance.rule()).name();
    long limit = problems.limits().of(Quota.RULE_COPIES);
    if (instances.size() - written.size() >= limit) {
      problems.error(
          name.span(),
          "boolean arguments need more than "
              + limit
              + " copies of rules, this one among them"
              + Quota.RULE_COPIES.hint());
      return instance.rule();
    }
    instances.put(instance, rules.size());
    unresolved.add(instance);
    rules.add(new Rule(name.text(), Display.NODE, List.of(), name.span()));
    return rules.size() - 1;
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
          : reference(name, field);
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
    return embedded((Element.Code) element);
  }

  private Expression embedded(Element.Code element) {
    Predicate<TokenWindow> test = code.inParser(element, vocabulary, arguments);
    if (test instanceof ConditionParser.Constant<TokenWindow> constant) {
      return constant.value() ? EMPTY : NEVER;
    }
    String text = element.text().text().strip();
    String name = "{" + text + "}?" + (text.contains("$") ? arguments : "");
    Span span = element.text().span();
    if (predicates.putIfAbsent(name, test) == null) {
      predicateRules.put(name, rules.size());
      RuleAlternative empty =
          new RuleAlternative(name, 0, null, OptionalDouble.empty(), EMPTY, List.of(), null, span);
      rules.add(new Rule(name, Display.INLINE, List.of(empty), span));
    }
    return new Expression.Reference(
        Objects.requireNonNull(predicateRules.get(name)), List.of(), null, span);
  }

  private Expression reference(Element.Name call, @Nullable String field) {
    AntlrWord name = call.name();
    Integer rule = numbers.get(name.text());
    if (rule == null) {
      problems.error(
          name.span(),
          "unknown rule " + name.quoted() + Suggestions.didYouMean(name.text(), numbers.keySet()));
      return NEVER;
    }
    Instance callee =
        new Instance(rule, parameters.get(rule).passed(call.arguments(), arguments, vocabulary));
    return new Expression.Reference(number(callee), List.of(), field, name.span());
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
    return new Expression.Terminal(type, Set.of(), field, span);
  }
}
