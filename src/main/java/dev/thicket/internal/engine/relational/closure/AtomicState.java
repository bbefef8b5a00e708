package dev.thicket.internal.engine.relational.closure;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state of an {@link AtomicClosure}, which is what an edge of the DAG carries. */
public final class AtomicState implements Comparable<AtomicState> {
  /** The corner of a closure's initial state, and of the bottom guard. */
  static final int NO_CORNER = -1;

  /** In place of the corners of {@link AtomicClosure#pending}, and of the state that follows it. */
  static final int PENDING = -2;

  static final int AFTER_PENDING = -3;

  /**
   * One component of a derivative.
   *
   * @param hole the network state that is to read next
   * @param first the tokens that it can begin with
   * @param next what lies under it
   */
  public record Derivative(int hole, BitSet first, AtomicState next, Wrap wrap) {}

  /** What a state can do next. Nobody changes it. */
  static final class Future {
    private final Derivative[] returns;
    private final BitSet first = new BitSet();
    private final @Nullable Wrap exit;

    Future(List<Derivative> returns, @Nullable Wrap exit) {
      this.returns = returns.toArray(new Derivative[0]);
      this.exit = exit;
      for (Derivative derivative : this.returns) {
        first.or(derivative.first());
      }
    }
  }

  private final AtomicClosure closure;
  private final int corner;
  private final int id;

  /** Made when first needed. */
  private volatile @Nullable Future future;

  AtomicState(AtomicClosure closure, int corner, int id) {
    this.closure = closure;
    this.corner = corner;
    this.id = id;
  }

  public AtomicClosure closure() {
    return closure;
  }

  /** Different for each state of a network's closures. */
  public int id() {
    return id;
  }

  /** Where reading can go on within the closure, once the corner is complete. */
  public Derivative[] returns() {
    return future().returns;
  }

  /** Whether one of the {@link #returns} can read a token of this type. */
  public boolean returnsWith(int type) {
    return future().first.get(type);
  }

  /** How the complete corner completes the closure's root; null if the state is not final. */
  public @Nullable Wrap exit() {
    return future().exit;
  }

  /** Whether the state's only future is its {@link #exit}. */
  public boolean isSpent() {
    return corner != NO_CORNER && returns().length == 0;
  }

  /** An order that, unlike that of the ids, does not depend on what was parsed before. */
  @Override
  public int compareTo(AtomicState other) {
    return closure != other.closure
        ? Integer.compare(closure.root(), other.closure.root())
        : Integer.compare(corner, other.corner);
  }

  /** The state of the network that is under way; negative if there is none. */
  public int corner() {
    return corner;
  }

  Future findFuture() {
    return corner == NO_CORNER ? new Future(List.of(), null) : closure.future(corner);
  }

  private Future future() {
    Future known = future;
    if (known == null) {
      known = closure.closures.futureOf(this);
      future = known;
    }
    return known;
  }
}
