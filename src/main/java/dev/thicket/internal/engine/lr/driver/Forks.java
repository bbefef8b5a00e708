package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.base.util.Meter;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs parallel copies of an LR parser, a token at a time (<i>Practical LR Parser Generation</i>,
 * Construction 3.45). They never merge, so each is one partial parse.
 *
 * <p>All share the plain loop's stack, which they only read; what they push is a linked list. So a
 * {@link Fork} never changes, and forking is constant time. They build nothing: a driver that wants
 * a tree replays the {@link Trail} of the one that is left.
 *
 * <p>A {@link ForkBudget} keeps their time linear in the input, whatever the grammar.
 */
final class Forks {
  /**
   * How often a fork may come to a {@link PackedTable#FORK} cell without popping deeper than
   * before, until it is taken to be in an endless loop and dropped. A budget ends it sooner.
   */
  private static final int MAX_IDLE = 10_000;

  private final PackedTable table;
  private final boolean keepsTrails;
  private final ForkBudget budget;
  private final Meter meter;
  private int[] shared = IntArrays.EMPTY_ARRAY;
  private int sharedStride;
  private long steps;

  /** The steps and the tokens that the meter has been told of. */
  private long meteredSteps;

  private int meteredTokens;

  /** The ways not yet tried for the current token. */
  private final List<Branch> untried = new ArrayList<>();

  /** A stack. Where {@code below} is null, the rest is the shared stack under {@code depth}. */
  private static final class Frame {
    final int state;
    final int depth;
    final @Nullable Frame below;

    Frame(int state, int depth, @Nullable Frame below) {
      this.state = state;
      this.depth = depth;
      this.below = below;
    }
  }

  /** What a fork chose at each cell with {@link PackedTable#FORK}, the latest first. */
  static final class Trail {
    /** The choice at a cell that has one action, and is marked only to be counted. */
    static final int ONLY = -1;

    /** An index into the cell's actions, or {@link #ONLY}. */
    final int choice;

    final @Nullable Trail before;

    Trail(int choice, @Nullable Trail before) {
      this.choice = choice;
      this.before = before;
    }
  }

  /** A parser between two actions. */
  static final class Fork {
    private final Frame top;
    final @Nullable Trail trail;

    private Fork(Frame top, @Nullable Trail trail) {
      this.top = top;
      this.trail = trail;
    }

    int depth() {
      return top.depth;
    }

    /** Whether two forks that were started on the same stack have equal ones now. */
    boolean hasStackOf(Fork other) {
      Frame left = top;
      Frame right = other.top;
      while (left != right && left != null && right != null && left.state == right.state) {
        left = left.below;
        right = right.below;
      }
      return left == right;
    }

    /** Makes the shared stack this fork's. That ends all other forks. */
    void writeTo(int[] stack) {
      for (Frame frame = top; frame != null; frame = frame.below) {
        stack[frame.depth] = frame.state;
      }
    }
  }

  /**
   * A fork about to take an action.
   *
   * @param floor the least depth that it has had since the last shift
   * @param idle the cells with {@link PackedTable#FORK} that it has met since then
   */
  private record Branch(Frame top, @Nullable Trail trail, int action, int floor, int idle) {}

  Forks(PackedTable table, boolean keepsTrails, ForkBudget budget) {
    this.table = table;
    this.keepsTrails = keepsTrails;
    this.budget = budget;
    meter = new Meter(table.limits);
  }

  /** The shifts and reductions of all forks so far. */
  long steps() {
    return steps;
  }

  /** One fork, with the stack of the plain loop. */
  List<Fork> start(int[] stack, int top) {
    return start(stack, 1, top);
  }

  /** As {@link #start(int[], int)}, for a stack whose states lie so many integers apart. */
  List<Fork> start(int[] stack, int stride, int top) {
    shared = stack;
    sharedStride = stride;
    return List.of(new Fork(new Frame(stack[stride * top], top, null), null));
  }

  /**
   * The forks that shift a token, or accept if it is the end.
   *
   * @param tokensRead how many came before it
   */
  List<Fork> read(List<Fork> forks, int type, int tokensRead) {
    List<Fork> shifted = new ArrayList<>(forks.size() + 1);
    int tried = 0;
    for (int i = 0; i < forks.size(); i++) {
      Fork fork = forks.get(i);
      run(
          fork.top,
          fork.trail,
          table.cells[fork.top.state + type],
          fork.top.depth,
          0,
          type,
          shifted);
      while (!untried.isEmpty()) {
        Branch way = untried.remove(untried.size() - 1);
        run(way.top(), way.trail(), way.action(), way.floor(), way.idle(), type, shifted);
        require(++tried <= budget.branches() && steps <= budget.steps(tokensRead));
      }
    }
    steps += shifted.size();
    require(shifted.size() <= budget.alive && steps <= budget.steps(tokensRead));
    meter.grant(tokensRead + 1 - meteredTokens);
    meter.spend(steps - meteredSteps);
    meteredTokens = tokensRead + 1;
    meteredSteps = steps;
    return shifted;
  }

  private void require(boolean withinBudget) {
    if (!withinBudget) {
      throw new ForkBudgetExceeded(budget);
    }
  }

  /**
   * Takes actions until the token is shifted or refused. It starts from the parts of a {@link
   * Branch}.
   */
  private void run(
      Frame top,
      @Nullable Trail trail,
      int action,
      int floor,
      int idle,
      int type,
      List<Fork> shifted) {
    while (action != PackedTable.ERROR) {
      if (action == PackedTable.ACCEPT) {
        shifted.add(new Fork(top, trail));
        return;
      }
      if (PackedTable.isFork(action)) {
        require(++idle <= budget.branches());
        if (idle > MAX_IDLE) {
          return;
        }
        int[] actions = table.actionsOf(action);
        for (int i = 1; i < actions.length; i++) {
          untried.add(new Branch(top, note(i, trail), actions[i], floor, idle));
        }
        action = actions[0];
        trail = note(actions.length == 1 ? Trail.ONLY : 0, trail);
        continue;
      }
      boolean shifts = action > 0 || (~action & PackedTable.SHIFTS) != 0;
      while (action < 0) {
        steps++;
        int operation = ~action;

        top = pop(top, table.pops(operation));
        action = table.next(operation);
        if ((operation & PackedTable.LOOP) == 0) {
          action = table.cells[top.state + action];
        } else if (PackedTable.inOneLoop(table.cells, action, top.state)
            && PackedTable.inOneLoop(table.cells, action, pop(top, 1).state)) {
          top = pop(top, 1);
        }
      }
      top = new Frame(action, top.depth + 1, top);
      if (shifts) {
        shifted.add(new Fork(top, trail));
        return;
      }
      idle = top.depth < floor ? 0 : idle;
      floor = Math.min(floor, top.depth);
      action = table.cells[action + type];
    }
  }

  private @Nullable Trail note(int choice, @Nullable Trail trail) {
    return keepsTrails ? new Trail(choice, trail) : trail;
  }

  private Frame pop(Frame top, int count) {
    int depth = top.depth - count;
    Frame frame = top;
    while (frame.depth > depth) {
      frame =
          frame.below != null ? frame.below : new Frame(shared[sharedStride * depth], depth, null);
    }
    return frame;
  }
}
