package dev.thicket.internal.engine.relational.closure;

import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All paths of {@link Rung}s from a complete state up to another, which read no token. These are
 * the paper's transition relations of a null closure. Every cycle of an infinitely ambiguous
 * grammar lies within a climb or a null derivation, so none is ever in the DAG.
 */
public final class Climb {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
  record Paths(List<Rung> rungs, long count, int @Nullable [] preferred) {}

  private final Closures closures;
  private final int top;
  private final int bottom;
  private final int id;

  /** The corners of some closure that has the top, and so all states that are on a path. */
  private final BitSet corners;

  /** Made when first needed. */
  private volatile @Nullable Paths paths;

  Climb(Closures closures, int top, int bottom, BitSet corners, int id) {
    this.corners = corners;
    this.id = id;
    this.closures = closures;
    this.top = top;
    this.bottom = bottom;
  }

  /** Different for each climb of a network. */
  public int id() {
    return id;
  }

  /** Each rung that is on some path. */
  public List<Rung> rungs() {
    return paths().rungs();
  }

  /** The number of paths with their null derivations, as {@link SmallCounts} has it. */
  public long count() {
    return paths().count();
  }

  /**
   * The {@linkplain Rung#id ids} of the preferred path from the top; null if that depends on the
   * input, or there are too many.
   */
  public int @Nullable [] preferred() {
    return paths().preferred();
  }

  private Paths paths() {
    Paths known = paths;
    if (known == null) {
      known = closures.pathsOf(this);
      paths = known;
    }
    return known;
  }

  Paths search() {
    Int2ObjectMap<List<Rung>> below = rungsOverBottom();
    Int2ObjectMap<List<Rung>> above = rungsUnderTop(below);
    List<Rung> rungs = new ArrayList<>();
    Int2IntMap waiting = new Int2IntOpenHashMap(); // For each state on a path, its rungs down.
    waiting.put(bottom, 0);
    IntArrayList pending = IntArrayList.of(bottom);
    while (!pending.isEmpty()) {
      for (Rung rung : above.get(pending.popInt())) {
        rungs.add(rung);
        if (!waiting.containsKey(rung.parent())) {
          pending.add(rung.parent());
        }
        waiting.put(rung.parent(), waiting.get(rung.parent()) + 1);
      }
    }
    long count = count(above, waiting);
    return new Paths(
        List.copyOf(rungs), count, count == SmallCounts.TOO_MANY ? null : descend(below));
  }

  /**
   * For each state that the bottom completes, the rungs down from it to such states. The search is
   * upwards, since a rule may have a whole lexicon below it.
   */
  private Int2ObjectMap<List<Rung>> rungsOverBottom() {
    Int2ObjectMap<List<Rung>> below = new Int2ObjectOpenHashMap<>();
    below.put(bottom, new ArrayList<>());
    IntArrayList pending = IntArrayList.of(bottom);
    while (!pending.isEmpty()) {
      for (Rung rung : closures.rungsAbove(pending.popInt())) {
        if (corners.get(rung.parent())) {
          add(rung, rung.parent(), below, pending);
        }
      }
    }

    return below;
  }

  /**
   * For each state on a path, the rungs to it from such states. It sorts the rungs down from each.
   */
  private Int2ObjectMap<List<Rung>> rungsUnderTop(Int2ObjectMap<List<Rung>> below) {
    Int2ObjectMap<List<Rung>> above = new Int2ObjectOpenHashMap<>();
    above.put(top, new ArrayList<>());
    IntArrayList pending = IntArrayList.of(top);
    while (!pending.isEmpty()) {
      List<Rung> down = below.get(pending.popInt());
      Collections.sort(down);
      for (Rung rung : down) {
        add(rung, rung.child(), above, pending);
      }
    }
    return above;
  }

  /** Adds a rung to those of a state, which is pending if it is new. */
  private static void add(Rung rung, int state, Int2ObjectMap<List<Rung>> rungs, IntList pending) {
    List<Rung> known = rungs.get(state);
    if (known == null) {
      known = new ArrayList<>(2);
      rungs.put(state, known);
      pending.add(state);
    }
    known.add(rung);
  }

  /** Sums the paths from the bottom up. On a cycle, the top never stops waiting. */
  private long count(Int2ObjectMap<List<Rung>> above, Int2IntMap waiting) {
    Map<Integer, Long> counts = new HashMap<>();
    IntArrayList ready = waiting.get(bottom) == 0 ? IntArrayList.of(bottom) : IntArrayList.of();
    while (!ready.isEmpty()) {
      int state = ready.popInt();
      long count = counts.getOrDefault(state, 1L); // The bottom has no entry.
      if (state == top) {
        return count;
      }
      for (Rung rung : above.get(state)) {
        int parent = rung.parent();
        long ways = SmallCounts.times(count, closures.nulling().count(rung.nulled()));
        counts.put(parent, SmallCounts.plus(counts.getOrDefault(parent, 0L), ways));
        if (waiting.put(parent, waiting.get(parent) - 1) == 1) {
          ready.add(parent);
        }
      }
    }
    return SmallCounts.TOO_MANY;
  }

  private int @Nullable [] descend(Int2ObjectMap<List<Rung>> below) {
    IntList path = new IntArrayList();
    int state = top;
    while (state != bottom) {
      List<Rung> ways = below.get(state);
      if (ways.size() > 1 && ways.get(0).call().id() == ways.get(1).call().id()) {
        return null; // Either side of one call can read the input.
      }
      path.add(ways.get(0).id());
      state = ways.get(0).child();
    }
    return path.toIntArray();
  }
}
