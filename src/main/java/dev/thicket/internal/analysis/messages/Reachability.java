package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.example.ExampleFinder;
import dev.thicket.internal.analysis.example.ItemPrinter;
import dev.thicket.internal.analysis.messages.ErrorStates.ErrorState;
import dev.thicket.internal.analysis.reach.Coverage;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.ShortestPrefixes;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What inputs can and cannot make a table do, as a report. */
public final class Reachability {
  private final LrTable table;
  private final ExampleFinder examples;
  private final TransitionCosts costs;
  private final List<String> lines = new ArrayList<>();

  private Reachability(LrTable table, ExampleFinder examples) {
    this.table = table;
    this.examples = examples;
    costs = new TransitionCosts(LrMachine.of(table));
  }

  /** The lines of the report, safe for a terminal; none if it would be too large. */
  public static List<String> report(CompiledGrammar subject) {
    try {
      return subject
          .strategy()
          .table()
          .map(table -> new Reachability(table, subject.examples()).write())
          .orElse(List.of());
    } catch (TableBudget.Exceeded e) {
      return List.of();
    }
  }

  private List<String> write() {
    ShortestPrefixes prefixes = new ShortestPrefixes(costs);
    Coverage coverage = new Coverage(costs);
    ErrorStates errors = new ErrorStates(costs, prefixes, examples);
    section("error states", errors.list().stream().map(this::describe).toList());
    if (errors.unconfirmed() > 0) {
      lines.add(
          "states in which a parse can fail, but no input was found to: " + errors.unconfirmed());
    }
    section(
        "unreachable states",
        IntStream.range(0, costs.machine.size())
            .filter(state -> !prefixes.reaches(state))
            .mapToObj(
                state ->
                    "state "
                        + state
                        + "  "
                        + String.join(" ; ", ErrorSites.of(table, state).items()))
            .toList());
    section("alternatives that never reduce", neverReduced(coverage.reducedRules()));
    section(
        "sentences that cover every reduction",
        coverage.sentences().stream().map(examples::sentence).map(ExampleLines::write).toList());
    return lines;
  }

  private String describe(ErrorState error) {
    return "state " + error.state() + "  " + ExampleLines.write(error.input());
  }

  private void section(String title, List<String> entries) {
    lines.add(title + ": " + entries.size());
    entries.forEach(entry -> lines.add("  " + Escapes.forTerminal(entry)));
  }

  /** An alternative with Bison's {@code error} is not meant to match any input. */
  private List<String> neverReduced(BitSet reduced) {
    FlatGrammar grammar = table.grammar;
    Map<Span, Integer> idle = new LinkedHashMap<>();
    List<Span> used = new ArrayList<>();
    for (int index = 0; index < grammar.rules.size(); index++) {
      FlatRule rule = grammar.rules.get(index);
      RuleAlternative alternative = grammar.alternative(rule);
      if (alternative != null && (reduced.get(index) || readsRecoveryToken(rule))) {
        used.add(alternative.span());
      } else if (alternative != null) {
        idle.putIfAbsent(alternative.span(), grammar.lastItem(index));
      }
    }
    used.forEach(idle::remove);
    ItemPrinter items = new ItemPrinter(grammar);
    return idle.entrySet().stream()
        .map(entry -> entry.getKey().place() + "  " + items.item(entry.getValue()))
        .toList();
  }

  private boolean readsRecoveryToken(FlatRule rule) {
    List<TokenType> types = table.grammar.model.lexicon().types();
    return rule.body().stream()
        .filter(FlatRule.Letter::isToken)
        .map(letter -> table.grammar.tokens(letter.symbol()))
        .flatMapToInt(IntList::intStream)
        .anyMatch(token -> types.get(token).equals(TokenType.RECOVERY));
  }
}
