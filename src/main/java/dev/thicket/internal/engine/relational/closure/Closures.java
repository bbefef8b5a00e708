package dev.thicket.internal.engine.relational.closure;

import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.Transition;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * All atomic closures of a network. Each closure, and each of its states, is built when a parse
 * first reaches it. It is safe to share between threads.
 */
public final class Closures {
  private final Network network;
  private final NullDerivations nulling;
  private final FirstSets first;
  private final List<List<Transition>> shiftsByType;
  private final Wraps wraps = new Wraps();

  /** By root. An entry is read without a lock, which is safe since a closure's fields are final. */
  private final AtomicClosure[] closures;

  private final ConcurrentMap<Long, Climb> climbs = new ConcurrentHashMap<>();
  private final ConcurrentMap<Integer, List<Rung>> rungsAbove = new ConcurrentHashMap<>();

  /**
   * What states and climbs work out when they are first used. Each keeps its own, and asks a map
   * only once. The map is too large a method for the JIT to inline, so it keeps that work out of
   * the code of every caller, which then compiles many times sooner.
   */
  private final ConcurrentMap<AtomicState, AtomicState.Future> futures = new ConcurrentHashMap<>();

  private final ConcurrentMap<Climb, Climb.Paths> paths = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger();
  private final AtomicState bottom;

  public Closures(Network network) {
    this.network = network;
    nulling = network.nulling();
    first = network.first();
    closures = new AtomicClosure[network.stateCount()];
    shiftsByType = Network.emptyLists(network.model().lexicon().types().size());
    for (Transition transition : network.transitions()) {
      if (transition.isShift()) {
        shiftsByType.get(transition.symbol()).add(transition);
      }
    }
    bottom = new AtomicState(of(Network.ROOT), AtomicState.NO_CORNER, nextId());
  }

  public Network network() {
    return network;
  }

  public NullDerivations nulling() {
    return nulling;
  }

  public FirstSets first() {
    return first;
  }

  public Wraps wraps() {
    return wraps;
  }

  public AtomicClosure of(int state) {
    AtomicClosure known = closures[state];
    return known != null ? known : build(state);
  }

  private synchronized AtomicClosure build(int root) {
    if (closures[root] == null) {
      closures[root] = new AtomicClosure(this, root);
    }
    return closures[root];
  }

  /** The guard at the bottom of every configuration, which has no derivative. */
  public AtomicState bottom() {
    return bottom;
  }

  /** The climb between two of a closure's corners. */
  Climb climb(int top, int bottom, BitSet corners) {
    long key = (long) top * network.stateCount() + bottom;
    Climb known = climbs.get(key);
    return known != null
        ? known
        : climbs.computeIfAbsent(key, unused -> new Climb(this, top, bottom, corners, nextId()));
  }

  AtomicState.Future futureOf(AtomicState state) {
    return futures.computeIfAbsent(state, AtomicState::findFuture);
  }

  Climb.Paths pathsOf(Climb climb) {
    return paths.computeIfAbsent(climb, Climb::search);
  }

  List<Rung> rungsAbove(int state) {
    List<Rung> known = rungsAbove.get(state);
    return known != null
        ? known
        : rungsAbove.computeIfAbsent(state, child -> Rung.above(this, child));
  }

  List<Transition> shifts(int type) {
    return shiftsByType.get(type);
  }

  int nextId() {
    return ids.getAndIncrement();
  }

  /** Whether a state derives some input that is not empty. */
  boolean reads(int state) {
    return !first.of(state).isEmpty();
  }
}
