package dev.thicket.internal.engine.relational.closure;

import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * The null closure of all configurations that a <i>root</i> state reaches without a shift, as an
 * automaton that reads a configuration from its top.
 *
 * <p>It is the non-redundant form of section 5: the initial state is not final, and nulls nothing.
 * Every other state belongs to a <i>corner</i>, a state at which the root can begin to read, and
 * holds what may lie under that corner (Lemma 13).
 *
 * <p>A weighted automaton cannot be determinized, so it is minimized by pushing weights: a corner
 * whose only future is to complete one parent has that parent's state, and the climb between them
 * moves onto the transitions that enter it. So the alternatives of a rule, and whole towers of unit
 * rules, share one state. A state with no future but to be final is never put on an edge.
 */
public final class AtomicClosure {
  final Closures closures;
  private final int root;
  private final BitSet first;
  private final boolean isNullable;
  private final BitSet corners = new BitSet();
  private final AtomicState initial;
  private final AtomicState pendingState;

  /** The state of each corner met so far. Guarded by this. */
  private final Int2ObjectMap<AtomicState> states = new Int2ObjectOpenHashMap<>();

  private final ConcurrentMap<Integer, Derivative[]> shifts = new ConcurrentHashMap<>();

  AtomicClosure(Closures closures, int root) {
    this.closures = closures;
    this.root = root;
    first = closures.first().of(root);
    isNullable = closures.nulling().isNullable(root);
    initial = new AtomicState(this, AtomicState.NO_CORNER, closures.nextId());
    pendingState = new AtomicState(this, AtomicState.PENDING, closures.nextId());
    findCorners();
  }

  private void findCorners() {
    IntArrayList pending = IntArrayList.of(root);
    while (!pending.isEmpty()) {
      int corner = pending.popInt();
      if (corners.get(corner)) {
        continue;
      }
      corners.set(corner);
      for (Transition call : closures.network().from(corner)) {
        if (call.isCall()) {
          pending.add(call.symbol());
          if (closures.nulling().isNullable(call.symbol())) {
            pending.add(call.target());
          }
        }
      }
    }
  }

  public int root() {
    return root;
  }

  public AtomicState initial() {
    return initial;
  }

  /**
   * The state for a root that has read nothing yet, and waits under another state on the stack. Its
   * wraps mean nothing, so it serves for recognition only.
   */
  public AtomicState pending() {
    return pendingState;
  }

  public boolean isNullable() {
    return isNullable;
  }

  /** Whether the root can begin with a token of this type. */
  public boolean reads(int type) {
    return first.get(type);
  }

  /** The initial state's derivatives by the corners that shift a type, with their shifts made. */
  public Derivative[] shifts(int type) {
    Derivative[] known = shifts.get(type);
    return known != null ? known : shifts.computeIfAbsent(type, this::findShifts);
  }

  private Derivative[] findShifts(int type) {
    List<Derivative> found = new ArrayList<>();
    for (Transition shift : closures.shifts(type)) {
      if (corners.get(shift.source())) {
        AtomicState next = stateOf(shift.source());
        Climb above = climb(next.corner(), shift.source());
        found.add(derivative(shift, next, closures.wraps().shift(above, shift)));
      }
    }
    return found.toArray(new Derivative[0]);
  }

  /** What a state does: for each call that its corner can complete, a derivative by the target. */
  AtomicState.Future future(int corner) {
    if (corner == AtomicState.PENDING || corner == AtomicState.AFTER_PENDING) {
      return pendingFuture(corner);
    }
    List<Derivative> returns = new ArrayList<>();
    BitSet ancestors = new BitSet();
    IntArrayList pending = IntArrayList.of(corner);
    while (!pending.isEmpty()) {
      int callee = pending.popInt();
      if (!ancestors.get(callee)) {
        ancestors.set(callee);
        addParents(callee, pending);
        for (Transition call : callsThatGoOn(callee)) {
          AtomicState next = stateOf(call.source());
          Climb above = climb(next.corner(), call.source());
          Climb below = climb(callee, corner);
          returns.add(derivative(call, next, closures.wraps().back(above, call, below)));
        }
      }
    }
    Wrap exit = ancestors.get(root) ? closures.wraps().nest(climb(root, corner)) : null;
    return new AtomicState.Future(returns, exit);
  }

  private AtomicState.Future pendingFuture(int corner) {
    Wrap none = new Wrap.Copy();
    if (corner == AtomicState.AFTER_PENDING || !closures.reads(root)) {
      return new AtomicState.Future(List.of(), none);
    }
    AtomicState after = new AtomicState(this, AtomicState.AFTER_PENDING, closures.nextId());
    Derivative only = new Derivative(root, first, after, none);
    return new AtomicState.Future(List.of(only), isNullable() ? none : null);
  }

  private Climb climb(int top, int bottom) {
    return closures.climb(top, bottom, corners);
  }

  private Derivative derivative(Transition transition, AtomicState next, Wrap wrap) {
    return new Derivative(
        transition.target(), closures.first().of(transition.target()), next, wrap);
  }

  private synchronized AtomicState stateOf(int corner) {
    AtomicState state = states.get(corner);
    if (state == null) {
      int highest = push(corner);
      state = states.computeIfAbsent(highest, c -> new AtomicState(this, c, closures.nextId()));
      states.put(corner, state);
    }
    return state;
  }

  /** Climbs while there is no choice. This ends, since every corner is reached from the root. */
  private int push(int corner) {
    int highest = corner;
    while (highest != root && callsThatGoOn(highest).isEmpty()) {
      IntArrayList parents = new IntArrayList();
      addParents(highest, parents);
      if (parents.size() != 1) {
        break;
      }
      highest = parents.getInt(0);
    }
    return highest;
  }

  /** Appends the corners that a corner completes, each once. */
  private void addParents(int corner, IntArrayList parents) {
    BitSet seen = new BitSet();
    for (Rung rung : closures.rungsAbove(corner)) {
      int parent = rung.parent();
      if (corners.get(parent) && !seen.get(parent)) {
        seen.set(parent);
        parents.add(parent);
      }
    }
  }

  /** The calls of a corner, from corners, after which more can be read. */
  private List<Transition> callsThatGoOn(int callee) {
    List<Transition> calls = new ArrayList<>();
    for (Transition call : closures.network().callsOf(callee)) {
      if (corners.get(call.source()) && closures.reads(call.target())) {
        calls.add(call);
      }
    }
    return calls;
  }
}
