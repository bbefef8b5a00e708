package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.example.ItemPrinter;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.StackGraph;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Lexicon;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sites of an error by reading its tokens again on the tables, so that it does not matter
 * which engine found it. Where there are no tables, what was expected stands in for the site.
 */
final class ErrorSites {
  /** Very ambiguous input takes cubic time here, which no message is worth. */
  private static final long STEPS = 1_000_000;

  private static final long STEPS_PER_TOKEN = 200;

  private final Lexicon lexicon;
  private final @Nullable LrMachine machine;

  record Site(List<String> items) {}

  ErrorSites(CompiledGrammar subject) {
    lexicon = subject.lexicon();
    machine = subject.strategy().table().map(LrMachine::of).orElse(null);
  }

  static Site of(LrTable table, int state) {
    return new Site(new ItemPrinter(table.grammar).kernel(table.automaton.core(state)));
  }

  static TableBudget budget(int tokens) {
    return new TableBudget(STEPS + STEPS_PER_TOKEN * tokens);
  }

  /** None if they would take too long to find. */
  Set<Site> of(ErrorExample error) {
    if (machine == null) {
      List<String> names =
          error.expected().intStream().mapToObj(type -> lexicon.types().get(type).name()).toList();
      return Set.of(new Site(List.of("before one of " + String.join(" ", names))));
    }
    try {
      StackGraph stacks = StackGraph.after(machine, error.before(), budget(error.before().size()));
      Set<Site> sites = new LinkedHashSet<>();
      for (int state : stacks.failingStates(error.found())) {
        sites.add(of(machine.table, state));
      }
      return sites;
    } catch (TableBudget.Exceeded e) {
      return Set.of();
    }
  }
}
