package dev.thicket.internal.engine.characters;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.automata.Alphabet;
import dev.thicket.internal.lexer.automata.CharacterTypes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction of a network, made one move at a time. A state is a list of {@linkplain
 * ThreadStep threads}, so rules are in effect inlined, and ambiguity costs nothing once a move is
 * known.
 *
 * <p>Nesting would make states without end. So where the threads are more than a few levels deep,
 * and are just some callers each with the same inner threads, the list of callers goes onto a stack
 * that the run keeps, and the state has only the inner threads. It is joined with those callers
 * again when a thread returns to them. With {@code n} inner threads, thread {@code i} under caller
 * {@code c} has the index {@code c * n + i} in the whole.
 *
 * <p>It is safe to share between threads: moves are made under its lock, and read without one.
 */
final class CharacterAutomaton {
  /** In {@link Table#targets}, a cell that needs a look at its move. No state has this row. */
  static final int SLOW = 0;

  /** So many levels of recursion stay in a state, so that most inputs never touch the stack. */
  private static final int LEVELS_IN_STATE = 4;

  /** Estimates of the bytes that each thing takes. */
  private static final int CELL_BYTES = 12;

  private static final int STACK_BYTES = 40;
  private static final int ENTRY_BYTES = 120;

  /**
   * The cells, with a row for each state and a column for each class. A cell is written once, and
   * only if its target has a row in the same table. A reader that misses a write is slower, and no
   * less right.
   */
  static final class Table {
    /**
     * The row after a move that only reads, negated unless the move is {@linkplain
     * CharacterMove#isSilent silent}. Any other cell is {@link #SLOW}.
     */
    final int[] targets;

    final @Nullable CharacterMove[] moves;

    private Table(int[] targets, @Nullable CharacterMove[] moves) {
      this.targets = targets;

      this.moves = moves;
    }

    private Table grown(int cells) {
      return new Table(Arrays.copyOf(targets, cells), Arrays.copyOf(moves, cells));
    }
  }

  /** Its classes are the first columns. The next one, for surrogates, never has a move. */
  final Alphabet alphabet;

  final int endColumn;
  final int startRow;

  private final Network network;
  private final Digraph calls;
  private final long budget;
  private final int width;

  private final CharacterTypes types;

  private final CallStacks stacks = new CallStacks();
  private final NodeScripts scripts = new NodeScripts();
  private final Numbering<IntList> states = new Numbering<>();
  private final Numbering<IntList> callerLists = new Numbering<>();

  /** The row for each pair of a row and a list of callers; {@link #SLOW} if it is too large. */
  private final Map<Long, Integer> joins = new ConcurrentHashMap<>();

  private volatile Table table = new Table(new int[0], new CharacterMove[0]);

  /** The bytes of states and moves, and one for each step of work, which is so bounded too. */
  private long spent;

  /** An automaton that makes no more moves once it takes about {@code budget} bytes. */
  CharacterAutomaton(Network network, long budget) {
    this.network = network;
    this.budget = budget;
    calls = callGraph(network);
    types = new CharacterTypes(network.model().lexicon());
    alphabet = types.alphabet;
    endColumn = alphabet.size + 1;
    width = endColumn + 1;
    states.numberOf(IntList.of());
    startRow = rowOf(IntList.of(stacks.push(CallStacks.frame(Network.ROOT, 0), CallStacks.EMPTY)));
  }

  private static Digraph callGraph(Network network) {
    int[][] successors = new int[network.stateCount()][];
    for (int state = 0; state < successors.length; state++) {
      IntList next = new IntArrayList();
      for (Transition transition : network.from(state)) {
        if (transition.isCall()) {
          next.add(transition.symbol());
        }
        if (!transition.isEnd()) {
          next.add(transition.target());
        }
      }
      successors[state] = next.toIntArray();
    }
    return new Digraph(successors);
  }

  /** A table that has every row that this thread has been given. */
  Table table() {
    return table;
  }

  /** The code of all scripts. After this call, {@link #table} shows every move made so far. */
  synchronized int[] scripts() {
    return scripts.code();
  }

  synchronized int stateCount() {
    return states.values.size() - 1;
  }

  CharacterMove move(int row, int column) {
    CharacterMove known = table.moves[row + column];
    return known != null ? known : learn(row, column);
  }

  /** The row of a state under the callers that a move pushed; {@link #SLOW} if it is too large. */
  int join(int row, int callers) {
    Integer known = joins.get(IntPairs.of(row, callers));
    return known != null ? known : learnJoin(row, callers);
  }

  private synchronized CharacterMove learn(int row, int column) {
    CharacterMove move = table.moves[row + column];
    if (move == null) {
      Interrupts.check();
      int type = column == endColumn ? Lexicon.END : types.ofClass(column);
      move = isFull() ? CharacterMove.GIVE_UP : step(states.values.get(row / width), type);
      Table current = table;
      current.moves[row + column] = move;
      if (move.pushed.length == 0) {
        current.targets[row + column] = move.isSilent() ? move.target : -move.target;
      }
    }
    return move;
  }

  private CharacterMove step(IntList threads, int type) {
    ThreadStep step = new ThreadStep(network, calls, stacks, scripts, type);
    ThreadStep.Result result = step.from(threads);
    spent += step.work + ENTRY_BYTES + 2L * Integer.BYTES * step.threads.size();
    return switch (result) {
      case TOO_LARGE -> CharacterMove.GIVE_UP;
      case RETURNS -> new CharacterMove(CharacterMove.Kind.RETURN, threads.size());
      case DONE -> step.threads.isEmpty() ? CharacterMove.REJECT : reading(step);
    };
  }

  /** The move of a step, which pushes as many outer levels of the new threads as it can. */
  private CharacterMove reading(ThreadStep step) {
    IntList threads = step.threads;
    IntList pushed = new IntArrayList();
    IntList threadsLeft = new IntArrayList();
    while (areDeep(threads)) {
      IntList callers = new IntArrayList();
      IntList inner = new IntArrayList();
      for (int thread : threads) {
        int caller = stacks.outermostLevel(thread);
        if (callers.isEmpty() || callers.getInt(callers.size() - 1) != caller) {
          callers.add(caller);
        }
        if (callers.size() == 1) {
          inner.add(stacks.rebase(thread, caller, CallStacks.EMPTY));
        }
      }
      if (callers.size() * inner.size() != threads.size()
          || !under(callers, inner).equals(threads)) {
        break;
      }
      pushed.add(callerLists.numberOf(callers));
      threadsLeft.add(inner.size());
      threads = inner;
    }
    return new CharacterMove(step, pushed, threadsLeft, rowOf(threads));
  }

  private boolean areDeep(IntList threads) {
    for (int i = 0; i < threads.size(); i++) {
      if (stacks.levels(threads.getInt(i)) <= LEVELS_IN_STATE) {
        return false;
      }
    }
    return true;
  }

  private synchronized int learnJoin(int row, int callerList) {
    IntList inner = states.values.get(row / width);
    IntList callers = callerLists.values.get(callerList);
    if (isFull() || callers.size() * inner.size() > ThreadStep.MAX_THREADS) {
      return SLOW;
    }
    int joined = rowOf(under(callers, inner));
    spent += ENTRY_BYTES;
    joins.put(IntPairs.of(row, callerList), joined);
    return joined;
  }

  /** Each inner thread under each caller. */
  private IntList under(IntList callers, IntList inner) {
    IntList threads = new IntArrayList();
    for (int caller : callers) {
      for (int thread : inner) {
        threads.add(stacks.rebase(thread, CallStacks.EMPTY, caller));
      }
    }
    return threads;
  }

  private int rowOf(IntList threads) {
    int count = states.values.size();
    int row = states.numberOf(threads) * width;
    if (states.values.size() > count) {
      spent += ENTRY_BYTES + (long) CELL_BYTES * width + (long) Integer.BYTES * threads.size();
    }
    if (row >= table.targets.length) {
      table = table.grown(2 * row + 16 * width);
    }
    return row;
  }

  private boolean isFull() {
    return spent + (long) STACK_BYTES * stacks.size() + 2L * Integer.BYTES * scripts.size()
        > budget;
  }
}
