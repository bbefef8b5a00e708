package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.messages.ErrorSites.Site;
import dev.thicket.internal.analysis.messages.ErrorStates.ErrorState;
import dev.thicket.internal.analysis.messages.ExampleLines.Unusable;
import dev.thicket.internal.analysis.messages.MessageFile.Entry;
import dev.thicket.internal.analysis.messages.MessageFile.Line;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.ShortestPrefixes;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.LrTable;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks a messages file against a grammar, and writes the file as it should be. A file is
 * <i>correct</i> if each example has a syntax error, <i>irredundant</i> if no two stop at the same
 * sites, and <i>complete</i> if some example stops at each site that an input can.
 */
public final class MessagesAudit {
  private static final int SHOWN_ITEMS = 12;

  private final CompiledGrammar subject;
  private final ErrorSites sites;
  private final Map<Set<Site>, Line> examples = new HashMap<>();
  private final Set<Site> covered = new HashSet<>();
  private final List<Problem> faults = new ArrayList<>();
  private final List<Example> missing = new ArrayList<>();
  private final List<String> merged = new ArrayList<>();
  private int unwritten;
  private String completeness = "not checked, since the grammar's LR tables are too large";

  /** It means nothing if the file is malformed, which is reported. */
  public MessagesAudit(Source source, CompiledGrammar subject, Problems problems) {
    this.subject = subject;
    sites = new ErrorSites(subject);
    MessageFile file = MessageFile.read(source, problems);
    if (!problems.hasErrors()) {
      file.entries().forEach(this::keep);
      subject.strategy().table().ifPresent(this::addMissing);
      merged.addAll(file.lastComments());
    }
  }

  /** Why the file is not correct or not irredundant. */
  public List<Problem> faults() {
    return faults;
  }

  /** The examples that would make the file complete. */
  public List<Example> missing() {
    return missing;
  }

  /** What limits {@link #missing}, in a few words; empty if nothing does. */
  public String completeness() {
    return completeness;
  }

  /** The number of usable examples in the file. */
  public int exampleCount() {
    return examples.size();
  }

  /** The number of its entries whose message is empty. */
  public int unwritten() {
    return unwritten;
  }

  /** The file with its faulty lines made comments, and an entry for each missing example. */
  public String merged() {
    return merged.isEmpty() ? "" : String.join("\n", merged).strip() + "\n";
  }

  private void keep(Entry entry) {
    boolean isAlive = false;
    for (Line line : entry.examples()) {
      merged.addAll(line.comments());
      try {
        keep(line);
        isAlive = true;
      } catch (Unusable e) {
        faults.add(new Problem(true, line.span(), e.reason));
        merged.add("# Set aside: " + Escapes.forTerminal(e.reason) + ".");
        merged.add("# " + line);
      }
    }
    merged.addAll(entry.message().comments());
    merged.add((isAlive ? "" : "# ") + entry.message());
    merged.add("");
    unwritten += entry.message().value().isEmpty() ? 1 : 0;
  }

  private void keep(Line line) throws Unusable {
    Set<Site> stops = sites.of(ErrorExample.in(ExampleLines.read(line, subject), subject));
    Line earlier = examples.putIfAbsent(stops, line);
    if (earlier != null) {
      throw new Unusable("this example stops where an earlier one does (" + earlier + ")");
    }
    write(line.toString(), stops);
  }

  private void write(String example, Set<Site> stops) {
    covered.addAll(stops);
    merged.add(example);
    List<String> items = stops.stream().flatMap(site -> site.items().stream()).distinct().toList();
    for (String item : items.subList(0, Math.min(items.size(), SHOWN_ITEMS))) {
      merged.add(MessageFile.GENERATED + " " + Escapes.forTerminal(item));
    }
    if (items.size() > SHOWN_ITEMS) {
      merged.add(MessageFile.GENERATED + " and " + (items.size() - SHOWN_ITEMS) + " more");
    }
  }

  private void addMissing(LrTable table) {
    try {
      TransitionCosts costs = new TransitionCosts(LrMachine.of(table));
      ErrorStates states = new ErrorStates(costs, new ShortestPrefixes(costs), subject.examples());
      states.list().stream()
          .sorted(Comparator.comparingInt(ErrorState::refused))
          .forEach(error -> addIfMissing(table, error));
      completeness =
          states.unconfirmed() == 0
              ? ""
              : "not known for " + states.unconfirmed() + " states, for which no example was found";
    } catch (TableBudget.Exceeded e) {
      completeness = "not checked, since the grammar's tables or shortest inputs are too large";
    }
  }

  private void addIfMissing(LrTable table, ErrorState error) {
    if (!covered.contains(ErrorSites.of(table, error.state()))) {
      Example input = error.input();
      missing.add(input);
      write(
          ExampleLines.write(input),
          sites.of(ErrorExample.at(input.tokens().types, error.refused(), IntList.of())));
      merged.add(MessageFile.MESSAGE + ":");
      merged.add("");
    }
  }
}
