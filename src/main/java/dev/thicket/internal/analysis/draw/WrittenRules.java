package dev.thicket.internal.analysis.draw;

import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The rules of a grammar as its author wrote them. The reader for ANTLR spreads a left-recursive
 * rule over several of one name; here they are put together again.
 */
final class WrittenRules {
  private WrittenRules() {}

  static List<Rule> of(Definition definition) {
    Map<String, Integer> firstRules = new LinkedHashMap<>();
    Map<String, SortedMap<Integer, RuleAlternative>> alternatives = new HashMap<>();
    for (int index = 0; index < definition.rules().size(); index++) {
      Rule rule = definition.rules().get(index);
      firstRules.putIfAbsent(rule.name(), index);
      SortedMap<Integer, RuleAlternative> own =
          alternatives.computeIfAbsent(rule.name(), name -> new TreeMap<>());
      for (RuleAlternative alternative : rule.alternatives()) {
        if (!alternative.isChain()) {
          own.putIfAbsent(
              alternative.index(),
              rule.display() == Display.EXTEND ? withLeftOperand(alternative, index) : alternative);
        }
      }
    }
    List<Rule> rules = new ArrayList<>();
    firstRules.forEach(
        (name, index) -> {
          if (!definition.predicates().containsKey(name)) {
            List<RuleAlternative> own =
                List.copyOf(Objects.requireNonNull(alternatives.get(name)).values());
            rules.add(new Rule(name, Display.NODE, own, definition.rules().get(index).span()));
          }
        });
    return rules;
  }

  private static RuleAlternative withLeftOperand(RuleAlternative operator, int rule) {
    Expression operand = new Expression.Reference(rule, List.of(), null, operator.span());
    return new RuleAlternative(
        operator.rule(),
        operator.index(),
        operator.label(),
        operator.weight(),
        new Expression.Sequence(List.of(operand, operator.body())),
        operator.caps(),
        operator.precedence(),
        operator.span());
  }
}
