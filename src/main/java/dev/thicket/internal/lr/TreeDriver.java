package dev.thicket.internal.lr;

import static dev.thicket.internal.lr.PackedTable.FORK;
import static dev.thicket.internal.lr.PackedTable.GIVES_ROLES;
import static dev.thicket.internal.lr.PackedTable.LOOP;
import static dev.thicket.internal.lr.PackedTable.NEXT;
import static dev.thicket.internal.lr.PackedTable.POPS;
import static dev.thicket.internal.lr.PackedTable.PRODUCTION;
import static dev.thicket.internal.lr.PackedTable.SHIFTS;

import dev.thicket.internal.lr.Forks.Fork;
import dev.thicket.internal.lr.Forks.Trail;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loop that builds the tree of one input.
 *
 * <p>Beside each state on the stack is the {@linkplain Roles#position position} at which it was
 * pushed, which is where a rule that uncovers it began. At a cell with several actions, forks run
 * ahead until one is left, and the loop goes on with that one's choices.
 */
final class TreeDriver {
  private static final int FIRST_CAPACITY = 16;

  private final PackedTable table;
  private final int[] types;
  private final boolean hasBudget;

  /** The choices still to be replayed, the next on top. */
  private final IntArrayList choices = new IntArrayList();

  private @Nullable Forks machine;

  TreeDriver(PackedTable table, int[] types, boolean hasBudget) {
    this.table = table;
    this.types = types;
    this.hasBudget = hasBudget;
  }

  /** Returns whether the input has exactly one tree. If not, the builder holds nothing of use. */
  boolean build(TreeBuilder tree) {
    int[] cells = table.cells;
    int[] operations = table.operations;
    int[] input = types;
    int[] states = new int[FIRST_CAPACITY];
    long[] positions = new long[FIRST_CAPACITY];
    int depth = 0;
    int token = 0;
    states[0] = PackedTable.START;
    int action = cells[PackedTable.START + input[0]];
    while (true) {
      if (action > 0) {
        token++;
      } else if ((~action & FORK) != 0) { // True of an error too.
        if (action == PackedTable.ACCEPT || action == PackedTable.ERROR) {
          return action == PackedTable.ACCEPT;
        }
        action = choose(states, depth, token);
        continue;
      } else {
        token += ~action & SHIFTS;
        do {
          int operation = ~action;
          int at = PackedTable.at(operation);
          depth -= operations[at + POPS];
          if ((operation & GIVES_ROLES) != 0) {
            long now = Roles.position(tree.mark(), token);
            table.roles[PackedTable.index(operation)].give(tree, input, positions, depth, now);
          }
          action = operations[at + NEXT];
          if ((operation & LOOP) == 0) {
            action = cells[states[depth] + action];
            int production = operations[at + PRODUCTION];
            if (production != PackedTable.NO_NODE) {
              long start = positions[depth];
              tree.close(production, Roles.mark(start), (int) start, token);
            }
          } else if (table.replaces(action, states, depth)) {
            depth--;
          }
        } while (action < 0);
      }
      if (++depth == states.length) {
        states = Arrays.copyOf(states, 2 * depth);
        positions = Arrays.copyOf(positions, 2 * depth);
      }
      states[depth] = action;
      positions[depth] = Roles.position(tree.mark(), token);
      action = cells[action + input[token]];
    }
  }

  /** The action of the only parse that goes on, or an error if not exactly one does. */
  private int choose(int[] states, int depth, int token) {
    if (choices.isEmpty()) {
      if (machine == null) {
        machine = new Forks(table, Forks.Memory.CHOICES, hasBudget);
      }
      List<Fork> alive = machine.start(states, depth);
      int next = token;
      do {
        alive = machine.read(alive, types[next], next);
      } while (alive.size() > 1 && types[next++] != Lexicon.END);
      if (alive.size() != 1) {
        return PackedTable.ERROR;
      }
      for (Trail trail = alive.get(0).trail; trail != null; trail = trail.before) {
        choices.push(trail.event);
      }
    }
    return choices.popInt();
  }
}
