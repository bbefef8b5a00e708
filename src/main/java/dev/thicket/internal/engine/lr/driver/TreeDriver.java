package dev.thicket.internal.engine.lr.driver;

import static dev.thicket.internal.engine.lr.driver.PackedTable.CLOSES;
import static dev.thicket.internal.engine.lr.driver.PackedTable.FORK;
import static dev.thicket.internal.engine.lr.driver.PackedTable.GIVES_ROLES;
import static dev.thicket.internal.engine.lr.driver.PackedTable.LOOP;
import static dev.thicket.internal.engine.lr.driver.PackedTable.MAKES_NODE;
import static dev.thicket.internal.engine.lr.driver.PackedTable.NEXT;
import static dev.thicket.internal.engine.lr.driver.PackedTable.POPS;
import static dev.thicket.internal.engine.lr.driver.PackedTable.PRODUCTION;
import static dev.thicket.internal.engine.lr.driver.PackedTable.SHIFTS;
import static dev.thicket.internal.engine.lr.driver.PackedTable.inOneLoop;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.lr.driver.Forks.Fork;
import dev.thicket.internal.engine.lr.driver.Forks.Trail;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loop that builds the tree of one input.
 *
 * <p>A <i>frame</i> of the stack has a state and the position at which it was pushed, which is
 * where a rule that uncovers it began. At a cell with several actions, forks run ahead until one is
 * left, and the loop goes on with that one's choices.
 */
final class TreeDriver {
  /**
   * Offsets into a frame, whose first integer is its state: the tree's mark, and the next token.
   */
  private static final int MARK = 1;

  private static final int TOKEN = 2;

  /** The integers in a frame. */
  private static final int FRAME = 3;

  private final PackedTable table;
  private final int[] types;
  private final TreeBuilder tree;
  private final ForkBudget budget;

  /** The choices still to be replayed, the next on top. */
  private final IntArrayList choices = new IntArrayList();

  private @Nullable Forks machine;

  private int[] frames = new int[16 * FRAME];

  /** The offset of the top frame. */
  private int top;

  /** Whether the forks have found several trees. */
  private boolean isAmbiguous;

  /** The index of the next token. */
  private int next;

  TreeDriver(PackedTable table, int[] types, TreeBuilder tree, ForkBudget budget) {
    this.tree = tree;
    this.table = table;
    this.types = types;
    this.budget = budget;
  }

  /** Returns whether the input has exactly one tree. If not, the builder holds nothing of use. */
  boolean build() {
    frames[0] = PackedTable.START;
    int action = table.cells[PackedTable.START + types[0]];
    try {
      while (action != PackedTable.ACCEPT && action != PackedTable.ERROR) {
        Interrupts.check();
        frames = IntArrays.grow(frames, top + 3 * FRAME);
        tree.reserve(next);
        action = PackedTable.isFork(action) ? choose(action) : run(action);
      }
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(next);
    }
    return action == PackedTable.ACCEPT;
  }

  /** After {@link #build} has failed: whether that is because there are several trees. */
  boolean isAmbiguous() {
    return isAmbiguous;
  }

  /** After it has failed otherwise: the index of the token that was refused. */
  int refused() {
    return next;
  }

  /**
   * The hot loop. Takes actions, and returns the first that forks, accepts, is an error, or may
   * find no room, or the first once it is time to look for an interrupt. Nothing grows here, since
   * any call would push its variables out of the registers.
   */
  private int run(int first) {
    int[] cells = table.cells;
    int[] operations = table.operations;
    int[] stack = frames;
    int frame = top;
    int token = next;
    int pause = token + Interrupts.INTERVAL;
    int action = first;
    while (true) {
      if (action > 0) {
        token++;
      } else if ((~action & FORK) != 0 || tree.isFull()) { // An error has the flag too.
        break;
      } else {
        int operation = ~action;
        int at = PackedTable.index(operation);
        token += operation & SHIFTS;
        if ((operation & GIVES_ROLES) != 0) {
          stack[frame + FRAME + TOKEN] = token;
          stack[frame + FRAME + MARK] = tree.mark();
          giveRoles(operations, at, stack, frame - FRAME * operations[at + POPS]);
        }
        int production = operations[at + PRODUCTION];
        frame -= FRAME * operations[at + POPS];
        action = operations[at + NEXT];
        if ((operation & LOOP) == 0) {
          action = cells[stack[frame] + action];
          if ((operation & MAKES_NODE) != 0) {
            tree.addReserved(production, stack[frame + MARK], stack[frame + TOKEN], token);
          } else if ((operation & CLOSES) != 0) {
            tree.closeReserved(production, stack[frame + MARK], stack[frame + TOKEN], token);
          }
          if (action < 0) {
            continue;
          }
        } else if (inOneLoop(cells, action, stack[frame])
            && inOneLoop(cells, action, stack[frame - FRAME])) {
          frame -= FRAME;
        }
      }
      frame += FRAME;
      stack[frame + TOKEN] = token;
      stack[frame + MARK] = tree.mark();
      stack[frame] = action;
      action = cells[action + types[token]];
      if (frame + 2 * FRAME > stack.length || token >= pause) {
        break;
      }
    }
    top = frame;
    next = token;
    return action;
  }

  /**
   * Gives children their roles. Child i lies between frames i and i + 1, counted from {@code base}.
   */
  private void giveRoles(int[] operations, int at, int[] stack, int base) {
    int role = at + PackedTable.ROLES;
    do {
      int child = base + FRAME * operations[role];
      int field = operations[role + ChildRoles.FIELD];
      int start = stack[child + TOKEN];
      if (field >= 0) {
        tree.setField(
            field,
            stack[child + MARK],
            stack[child + FRAME + MARK],
            start,
            stack[child + FRAME + TOKEN]);
      } else {
        tree.setType(start, table.shownTypes[~field][types[start]]);
      }
      role += ChildRoles.WIDTH;
    } while (role < operations[at + PackedTable.END]);
  }

  /** The action of the only parse that goes on, or an error if not exactly one does. */
  private int choose(int fork) {
    if (choices.isEmpty()) {
      if (machine == null) {
        machine = new Forks(table, true, budget);
      }
      List<Fork> alive = machine.start(frames, FRAME, top / FRAME);
      int ahead = next;
      do {
        alive = machine.read(alive, types[ahead], ahead);
      } while (alive.size() > 1 && types[ahead++] != Lexicon.END);
      if (alive.size() != 1) {
        isAmbiguous = !alive.isEmpty();
        next = ahead;
        return PackedTable.ERROR;
      }
      for (Trail trail = alive.get(0).trail; trail != null; trail = trail.before) {
        choices.push(trail.choice == Trail.ONLY ? 0 : trail.choice);
      }
    }
    return table.actionsOf(fork)[choices.popInt()];
  }
}
