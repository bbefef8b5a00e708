package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.grammar.model.Display;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the distinct operations of a {@link PackedTable}. Each method returns an action. */
final class OperationTable {
  private final FlatGrammar grammar;
  private final TableShortcuts shortcuts;
  private final Purpose purpose;
  private final Map<IntList, Integer> known = new HashMap<>();
  private final IntList operations = new IntArrayList();
  private final ChildRoles roles;
  private final List<IntList> rules = new ArrayList<>();
  private final List<int[]> forks = new ArrayList<>();

  OperationTable(FlatGrammar grammar, TableShortcuts shortcuts, Purpose purpose) {
    this.grammar = grammar;
    this.shortcuts = shortcuts;
    this.purpose = purpose;
    roles = new ChildRoles(grammar.tokenCount);
  }

  /** Reduces, where {@code pops} of the children are on the stack. */
  int reduce(Reduction reduction, int pops) {
    return add(0, pops, reduction.symbol(), reduction.rules());
  }

  /** Ends an item of a repetition, where {@code pops} of its children are on the stack. */
  int loop(int rule, int pops, int row) {
    return add(PackedTable.LOOP, pops, row, IntList.of(rule));
  }

  /** Pops a loop's row when the repetition has ended. */
  int leaveLoop(int column) {
    return add(0, 1, column, IntList.of());
  }

  int fork(IntList actions) {
    forks.add(actions.toIntArray());
    return PackedTable.action(PackedTable.FORK, forks.size() - 1);
  }

  private int add(int flags, int pops, int next, IntList ofRules) {
    int direct = PackedTable.directAction(flags, pops, next);
    if (purpose == Purpose.VERDICT && direct != PackedTable.ERROR) {
      return direct;
    }
    IntList key = new IntArrayList(new int[] {flags, pops, next});
    key.addAll(ofRules);
    Integer action = known.get(key);
    if (action == null) {
      int at = operations.size();
      operations.addElements(at, new int[] {pops, next, 0, rules.size()});
      rules.add(ofRules);
      int work =
          (purpose == Purpose.TREE || purpose == Purpose.UNABRIDGED_TREE) && !ofRules.isEmpty()
              ? addTreeWork(at, grammar.rules.get(ofRules.getInt(0)), flags == PackedTable.LOOP)
              : 0;
      action = PackedTable.action(flags | work, at);
      known.put(key, action);
    }
    return action;
  }

  /** Completes the last operation with what it does to a tree, and returns the flags for that. */
  private int addTreeWork(int at, FlatRule rule, boolean withoutTail) {
    int flags = 0;
    IntList given = roles.of(rule, rule.length() - (withoutTail ? 1 : 0));
    if (!given.isEmpty()) {
      operations.add(at + PackedTable.ROLES + given.size());
      operations.addAll(given);
      flags = PackedTable.GIVES_ROLES;
    }
    if (shortcuts.mayMakeNode(rule)) {
      operations.set(at + PackedTable.PRODUCTION, rule.production());
      flags |=
          shortcuts.display(rule) == Display.NODE ? PackedTable.MAKES_NODE : PackedTable.CLOSES;
    }
    return flags;
  }

  PackedTable toTable(int[] cells) {
    return new PackedTable(
        cells,
        operations.toIntArray(),
        forks.toArray(new int[0][]),
        roles.shownTypes.toArray(new int[0][]),
        rules,
        grammar.model.limits());
  }
}
