package dev.thicket.internal.compile;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.engine.strategy.EngineKind;
import dev.thicket.internal.engine.strategy.EngineRequest;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.expand.Expander;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.reader.bison.BisonReader;
import dev.thicket.internal.result.tree.NodeShapes;
import java.util.List;
import java.util.Map;

/**
 * The tables of a Bison grammar as Bison builds them, where the engine runs other ones: with the
 * end of input as an ordinary token in rules, and with all start symbols at once. They are only
 * reported on.
 */
final class CountedTables {
  /** With several start symbols, Bison has no state after the added rule, or after its end. */
  private static final int STATES_OF_ADDED_START = 2;

  final CompiledGrammar subject;
  private final boolean hasAddedStart;

  /** Builds them, and warns if they do not have the conflicts that the grammar expects. */
  CountedTables(
      Definition definition, Lexer lexer, CompileSettings settings, Span place, Problems problems) {
    List<String> names = definition.rules().stream().map(Rule::name).toList();
    int start =
        settings.start() == null ? definition.starts().getInt(0) : names.indexOf(settings.start());
    hasAddedStart = names.get(start).equals(BisonReader.ADDED_START);
    Model model = Expander.expandKeepingEnd(definition, start, problems);
    EngineRequest asked = settings.engine();
    EngineRequest request =
        new EngineRequest(
            EngineKind.XLR, asked.construction(), asked.lookahead(), asked.memoLimit());
    Strategy strategy =
        new Strategy(
            model, definition.resolution(), NodeShapes.of(model), request, place, problems);
    CompileFailure.throwIfErrors(problems);
    subject = new CompiledGrammar(definition, lexer, strategy, null);
  }

  void report(Map<String, Long> figures) {
    if (hasAddedStart) {
      subject
          .strategy()
          .table()
          .ifPresent(
              table -> figures.put("states", (long) table.stateCount() - STATES_OF_ADDED_START));
    }
  }
}
