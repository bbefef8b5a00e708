package dev.thicket.internal.lr;

import dev.thicket.internal.lr.PackedTable.Purpose;
import dev.thicket.internal.tables.FlatGrammar;
import dev.thicket.internal.tables.FlatRule;
import dev.thicket.internal.tables.Reduction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the distinct operations of a {@link PackedTable}. Each method returns an action. */
final class Operations {
  private final FlatGrammar grammar;
  private final Shortcuts shortcuts;
  private final Purpose purpose;
  private final Object2IntOpenHashMap<IntList> known = new Object2IntOpenHashMap<>();
  private final IntList operations = new IntArrayList();
  private final List<Roles> roles = new ArrayList<>();
  private final List<IntList> rules = new ArrayList<>();
  private final List<int[]> forks = new ArrayList<>();

  Operations(FlatGrammar grammar, Shortcuts shortcuts, Purpose purpose) {
    this.grammar = grammar;
    this.shortcuts = shortcuts;
    this.purpose = purpose;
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
    return ~((forks.size() - 1) << PackedTable.FLAG_BITS | PackedTable.FORK);
  }

  private int add(int flags, int pops, int next, IntList ofRules) {
    IntList key = new IntArrayList(new int[] {flags, pops, next});
    key.addAll(ofRules);
    if (!known.containsKey(key)) {
      FlatRule rule = ofRules.isEmpty() ? null : grammar.rules.get(ofRules.getInt(0));
      Roles given = rolesOf(rule, flags == PackedTable.LOOP);
      int allFlags = flags | (given.isEmpty() ? 0 : PackedTable.GIVES_ROLES);
      known.put(key, ~(roles.size() << PackedTable.FLAG_BITS | allFlags));
      int[] fields = new int[PackedTable.WIDTH];
      fields[PackedTable.POPS] = pops;
      fields[PackedTable.NEXT] = next;
      fields[PackedTable.PRODUCTION] =
          rule == null ? PackedTable.NO_NODE : shortcuts.production(rule);
      operations.addElements(operations.size(), fields);
      roles.add(given);
      rules.add(ofRules);
    }
    return known.getInt(key);
  }

  private Roles rolesOf(@Nullable FlatRule rule, boolean withoutTail) {
    return rule == null || purpose != Purpose.TREE
        ? Roles.NONE
        : Roles.of(rule, rule.length() - (withoutTail ? 1 : 0), grammar.tokenCount);
  }

  PackedTable toTable(int[] cells) {
    return new PackedTable(
        cells,
        operations.toIntArray(),
        forks.toArray(int[][]::new),
        roles.toArray(Roles[]::new),
        rules);
  }
}
