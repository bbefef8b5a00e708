package dev.thicket.internal.engine.lr.driver;

import static dev.thicket.internal.engine.lr.driver.PackedTable.FORK;
import static dev.thicket.internal.engine.lr.driver.PackedTable.LOOP;
import static dev.thicket.internal.engine.lr.driver.PackedTable.SHIFTS;
import static dev.thicket.internal.engine.lr.driver.PackedTable.inOneLoop;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.lr.driver.Forks.Fork;
import dev.thicket.internal.engine.lr.driver.Forks.Trail;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The loop that builds nothing. It reads one input, a batch of tokens at a time. */
final class LrRecognizer {
  private final PackedTable table;
  private final ForkBudget budget;
  private @Nullable Forks machine;
  private int[] stack = new int[32];
  private int top;

  /** The forks alive, or null while the plain loop has the only one. */
  private @Nullable List<Fork> forks;

  /** The choices that all forks alive have made, in order; null if they are not wanted. */
  private final @Nullable IntList agreed;

  private int tokensRead;
  private int parses;

  LrRecognizer(PackedTable table, ForkBudget budget, boolean keepsChoices) {
    this.table = table;
    this.budget = budget;
    agreed = keepsChoices ? new IntArrayList() : null;
    stack[0] = PackedTable.START;
  }

  /** The number of trees once the end of input has been read, and 0 until then. */
  int parses() {
    return parses;
  }

  /** What one of the {@link #parses} chose at each cell with several actions, in order. */
  IntList choices(int parse) {
    IntList choices = new IntArrayList(Objects.requireNonNull(agreed));
    if (forks != null) {
      addChoices(forks.get(parse), choices);
    }
    return choices;
  }

  private static void addChoices(Fork fork, IntList choices) {
    IntArrayList latestFirst = new IntArrayList();
    for (Trail trail = fork.trail; trail != null; trail = trail.before) {
      if (trail.choice != Trail.ONLY) {
        latestFirst.add(trail.choice);
      }
    }
    while (!latestFirst.isEmpty()) {
      choices.add(latestFirst.popInt());
    }
  }

  /** Returns the index of the first token that is refused, or {@code count} if none is. */
  int read(int[] types, int count) {
    int index = 0;
    while (index < count) {
      if (forks == null) {
        Interrupts.check();
        int pause = index + Math.min(count - index, Interrupts.INTERVAL);
        index = readPlainly(types, index, pause);
        if (index == pause) {
          continue;
        }
      }
      if (!readWithForks(types[index], tokensRead + index)) {
        return index;
      }
      index++;
    }
    tokensRead += count;
    return count;
  }

  private boolean readWithForks(int type, int position) {
    if (forks == null && table.cells[stack[top] + type] == PackedTable.ACCEPT) {
      parses = 1;
      return true;
    }
    List<Fork> alive;
    try {
      alive = machine().read(alive(), type, position);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(position);
    }
    parses = type == Lexicon.END ? alive.size() : 0;
    forks = alive.size() == 1 ? null : alive;
    if (forks == null) {
      top = alive.get(0).depth();
      stack = IntArrays.grow(stack, top + 1);
      alive.get(0).writeTo(stack);
      if (agreed != null) {
        addChoices(alive.get(0), agreed);
      }
    }
    return !alive.isEmpty();
  }

  /** Whether these tokens can be shifted after those read, of which none may have been refused. */
  boolean canRead(IntList types) {
    List<Fork> alive = alive();
    for (int type : types) {
      alive = machine().read(alive, type, tokensRead++);
    }
    return !alive.isEmpty();
  }

  private List<Fork> alive() {
    return forks != null ? forks : machine().start(stack, top);
  }

  private Forks machine() {
    if (machine == null) {
      machine = new Forks(table, agreed != null, budget);
    }
    return machine;
  }

  /** Stops at the end of the batch, or at a cell that forks, accepts or is an error. */
  private int readPlainly(int[] types, int from, int count) {
    int index = readWhileRoom(types, from, count);
    while (top + 1 == stack.length) {
      stack = IntArrays.grow(stack, top + 2);
      index = readWhileRoom(types, index, count);
    }
    return index;
  }

  /** The hot loop. It makes no calls, so that its variables stay in registers. */
  private int readWhileRoom(int[] types, int from, int count) {
    int[] cells = table.cells;
    int[] states = stack;
    int depth = top;
    int action = states[depth];
    int index = from;
    while (index < count && depth + 1 < states.length) {
      action = cells[action + types[index]];
      if (action > 0) {
        index++;
      } else if ((~action & FORK) != 0) { // True of an error too.
        break;
      } else {
        index += ~action & SHIFTS;
        do {
          int operation = ~action;
          depth -= table.pops(operation);
          action = table.next(operation);
          if ((operation & LOOP) != 0) {
            if (inOneLoop(cells, action, states[depth])
                && inOneLoop(cells, action, states[depth - 1])) {
              depth--;
            }
            break;
          }
          action = cells[states[depth] + action];
        } while (action < 0);
      }
      states[++depth] = action;
    }
    top = depth;
    return index;
  }
}
