package dev.thicket.internal.messages;

import dev.thicket.internal.example.Examples;
import dev.thicket.internal.example.Items;
import dev.thicket.internal.example.Subject;
import dev.thicket.internal.messages.ErrorStates.ErrorState;
import dev.thicket.internal.model.RuleAlternative;
import dev.thicket.internal.model.TokenType;
import dev.thicket.internal.reach.Costs;
import dev.thicket.internal.reach.Coverage;
import dev.thicket.internal.reach.Machine;
import dev.thicket.internal.reach.Prefixes;
import dev.thicket.internal.tables.Budget;
import dev.thicket.internal.tables.FlatGrammar;
import dev.thicket.internal.tables.FlatRule;
import dev.thicket.internal.tables.Table;
import dev.thicket.internal.text.Escapes;
import dev.thicket.internal.text.Span;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What inputs can and cannot make a table do, as a report. */
public final class Reachability {
  private final Table table;
  private final Examples examples;
  private final Costs costs;
  private final List<String> lines = new ArrayList<>();

  private Reachability(Table table, Examples examples) {
    this.table = table;
    this.examples = examples;
    costs = new Costs(Machine.of(table));
  }

  /** The lines of the report, safe for a terminal; none if it would be too large. */
  public static List<String> report(Subject subject) {
    try {
      return subject
          .strategy()
          .table()
          .map(table -> new Reachability(table, subject.examples()).write())
          .orElse(List.of());
    } catch (Budget.Exceeded e) {
      return List.of();
    }
  }

  private List<String> write() {
    Prefixes prefixes = new Prefixes(costs);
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
                    "state " + state + "  " + String.join(" ; ", Sites.of(table, state).items()))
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
    Items items = new Items(grammar);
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
