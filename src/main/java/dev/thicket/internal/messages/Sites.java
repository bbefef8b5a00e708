package dev.thicket.internal.messages;

import dev.thicket.internal.example.Items;
import dev.thicket.internal.example.Subject;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.reach.Machine;
import dev.thicket.internal.reach.Stacks;
import dev.thicket.internal.tables.Budget;
import dev.thicket.internal.tables.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sites of an error by reading its tokens again on the tables, so that it does not matter
 * which engine found it. Where there are no tables, what was expected stands in for the site.
 */
final class Sites {
  /** Very ambiguous input takes cubic time here, which no message is worth. */
  private static final long STEPS = 1_000_000;

  private static final long STEPS_PER_TOKEN = 200;

  private final Lexicon lexicon;
  private final @Nullable Machine machine;

  record Site(List<String> items) {}

  Sites(Subject subject) {
    lexicon = subject.lexicon();
    machine = subject.strategy().table().map(Machine::of).orElse(null);
  }

  static Site of(Table table, int state) {
    return new Site(new Items(table.grammar).kernel(table.automaton.core(state)));
  }

  static Budget budget(int tokens) {
    return new Budget(STEPS + STEPS_PER_TOKEN * tokens);
  }

  /** None if they would take too long to find. */
  Set<Site> of(Mistake mistake) {
    if (machine == null) {
      List<String> names =
          mistake
              .expected()
              .intStream()
              .mapToObj(type -> lexicon.types().get(type).name())
              .toList();
      return Set.of(new Site(List.of("before one of " + String.join(" ", names))));
    }
    try {
      Stacks stacks = Stacks.after(machine, mistake.before(), budget(mistake.before().size()));
      Set<Site> sites = new LinkedHashSet<>();
      for (int state : stacks.failingStates(mistake.found())) {
        sites.add(of(machine.table, state));
      }
      return sites;
    } catch (Budget.Exceeded e) {
      return Set.of();
    }
  }
}
