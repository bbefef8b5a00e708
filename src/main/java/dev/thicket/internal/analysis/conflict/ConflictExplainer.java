package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.conflict.Explanation.Way;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.example.ExampleFinder;
import dev.thicket.internal.analysis.example.ItemPrinter;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.relational.RelationalParser;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.tree.NodeShapes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds an example of a conflict and what would settle it, and puts both in the author's terms. */
final class ConflictExplainer {
  private final ItemContexts contexts;
  private final FlatGrammar grammar;
  private final ItemPrinter items;
  private final ExampleFinder examples;
  private final NodeShapes shapes;
  private final Lazy<RelationalParser> counter;
  private final Lazy<LookaheadProbe> lookaheads;

  /** Readings of the two actions, or none; and what they show. */
  record Finding(List<Reading> readings, boolean isAmbiguous, String advice) {}

  ConflictExplainer(ItemContexts contexts, CompiledGrammar subject) {
    this.contexts = contexts;
    examples = subject.examples();
    grammar = contexts.grammar;
    items = new ItemPrinter(grammar);
    shapes = NodeShapes.of(grammar.model);
    counter = new Lazy<>(() -> new RelationalParser(subject.strategy().network(), shapes, 0));
    lookaheads = new Lazy<>(() -> new LookaheadProbe(contexts.table));
  }

  /** Explains some conflicts by the first of them. */
  synchronized Explanation explain(List<ActionPair> conflicts) {
    ActionPair conflict = conflicts.get(0);
    Finding finding = find(conflict);
    return new Explanation(
        conflict.shifts(),
        conflicts.size(),
        conflicts.stream().map(each -> items.token(each.token())).distinct().toList(),
        ended(conflict),
        finding.isAmbiguous(),
        ways(finding.readings()),
        finding.advice());
  }

  /**
   * Equal for conflicts with one cause: the same two alternatives end, or the same one does before
   * a token that flows from the same rule.
   */
  List<Object> cause(ActionPair conflict) {
    List<Object> cause = new ArrayList<>();
    for (List<Member> reduction : reductions(conflict).toList()) {
      FlatRule rule = grammar.rule(reduction.get(0).item());
      RuleAlternative alternative = grammar.alternative(rule);
      cause.add(alternative == null ? items.owner(rule) : alternative.span());
    }
    if (conflict.shifts()) {
      int origin = contexts.origin(conflict.state(), conflict.first(), conflict.token());
      cause.add(List.of(items.owner(grammar.rule(origin))));
    }
    return cause;
  }

  /** Where in the grammar's text a conflict is reported. */
  int offset(ActionPair conflict) {
    return ended(conflict).stream().mapToInt(ended -> ended.span().start()).findFirst().orElse(0);
  }

  private static Stream<List<Member>> reductions(ActionPair conflict) {
    return conflict.shifts()
        ? Stream.of(conflict.first())
        : Stream.of(conflict.first(), conflict.second());
  }

  private List<RuleAlternative> ended(ActionPair conflict) {
    return reductions(conflict)
        .map(members -> grammar.alternative(grammar.rule(members.get(0).item())))
        .filter(Objects::nonNull)
        .toList();
  }

  Finding find(ActionPair conflict) {
    try {
      List<Reading> pair = new ConfusingPairSearch(contexts, conflict).run();
      if (pair.isEmpty()) {
        return unshared(conflict);
      }
      List<Reading> sameInput =
          pair.get(0).tokens().equals(pair.get(1).tokens()) ? pair : unify(conflict);
      return !sameInput.isEmpty() && hasSeveralTrees(examples.sentence(sameInput.get(0).tokens()))
          ? new Finding(sameInput, true, ambiguity(conflict))
          : new Finding(pair, false, remedy(conflict, pair));
    } catch (TableBudget.Exceeded e) {
      return new Finding(List.of(), false, "No example short enough to show was found.");
    }
  }

  private List<Reading> unify(ActionPair conflict) {
    try {
      return new AmbiguitySearch(contexts, conflict).run();
    } catch (TableBudget.Exceeded e) {
      return List.of();
    }
  }

  /**
   * Where no one prefix leads to both actions, finds an input for each by pairing it with itself.
   */
  private Finding unshared(ActionPair conflict) {
    List<Reading> readings = new ArrayList<>();
    for (List<Member> action : List.of(conflict.first(), conflict.second())) {
      ActionPair alone = new ActionPair(conflict.state(), conflict.token(), false, action, action);
      new ConfusingPairSearch(contexts, alone).run().stream().limit(1).forEach(readings::add);
    }
    return readings.size() == 2
        ? new Finding(
            readings,
            false,
            "These begin differently, and meet only because the tables merge states."
                + "\nSplit tables, the default, keep them apart.")
        : new Finding(List.of(), false, "Precedence leaves no input that needs both actions here.");
  }

  private boolean hasSeveralTrees(Example input) {
    Parses parses = counter.get().parseAll(input.source(), input.tokens());
    return !BigInteger.ONE.equals(
        new Derivations(parses.pack(), shapes, input.source(), input.tokens()).count());
  }

  private String ambiguity(ActionPair conflict) {
    String meanwhile =
        !contexts.table.isDeterministic()
            ? "both trees are kept"
            : conflict.shifts() ? "the shift wins" : "the earlier alternative wins";
    return "One input has both trees, so no lookahead settles this.\nUntil precedence or a change"
        + " to the rules does, "
        + meanwhile
        + ".";
  }

  private String remedy(ActionPair conflict, List<Reading> pair) {
    OptionalInt k = lookaheads.get().settling(conflict);
    if (k.isPresent()) {
      return "Looking " + k.getAsInt() + " tokens ahead settles this, and so do forks.";
    }
    int differs =
        Arrays.mismatch(pair.get(0).tokens().toIntArray(), pair.get(1).tokens().toIntArray());
    int needed = Math.max(lookaheads.get().tried(), differs - pair.get(0).forkToken()) + 1;
    return "No input with both trees was found.\nLookahead would need "
        + needed
        + " tokens or more; forks follow both readings until one fails"
        + (contexts.table.isDeterministic() ? ", with %glr-parser." : ".");
  }

  private List<Way> ways(List<Reading> readings) {
    List<Example> inputs = readings.stream().map(each -> examples.sentence(each.tokens())).toList();
    List<ReadingTree> trees = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      trees.add(new ReadingTree(grammar, readings.get(i), inputs.get(i)));
    }
    List<Way> ways = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      boolean reduces = reading.moves().getInt(reading.fork()) < 0;
      ways.add(
          new Way(
              reduces ? "reduce" : "shift",
              items.item(reading.item()),
              inputs.get(i),
              reading.forkToken(),
              trees.get(i).outline(trees.get(1 - i)),
              reduces ? trees.get(i).origin() : null));
    }
    return ways;
  }
}
