package dev.thicket.internal.engine.relational.circuit;

import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.engine.relational.closure.Rung;
import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Climb} with its rungs in an order in which its value can be computed: each after all
 * that lead to its child. The states on the way are numbered from 0 at the bottom.
 */
public final class Ladder {
  /** The ladder of no rungs. */
  static final Ladder LEVEL = new Ladder();

  /** Null only for {@link #LEVEL}. */
  public final @Nullable Climb climb;

  /** Empty if the climb has a cycle. */
  public final Rung[] rungs;

  /** By rung: the numbers of its child and of its parent. */
  public final int[] children;

  public final int[] parents;

  /** The number of paths, as {@link SmallCounts} has it. */
  public final long count;

  public final int id;

  private Ladder() {
    climb = null;
    rungs = new Rung[0];
    children = new int[0];
    parents = children;
    count = 1;
    id = -1;
  }

  Ladder(Climb climb) {
    this.climb = climb;
    count = climb.count();
    id = climb.id();
    rungs = count == SmallCounts.TOO_MANY ? new Rung[0] : inOrder(climb.rungs());
    children = new int[rungs.length];
    parents = new int[rungs.length];
    Int2IntMap numbers = new Int2IntOpenHashMap();
    for (int i = 0; i < rungs.length; i++) {
      numbers.putIfAbsent(rungs[i].child(), numbers.size());
      numbers.putIfAbsent(rungs[i].parent(), numbers.size());
      children[i] = numbers.get(rungs[i].child());
      parents[i] = numbers.get(rungs[i].parent());
    }
  }

  /** Kahn's algorithm. The last rung ends at the top. */
  private static Rung[] inOrder(List<Rung> rungs) {
    Int2IntOpenHashMap waiting = new Int2IntOpenHashMap();
    Int2ObjectMap<List<Rung>> above = new Int2ObjectOpenHashMap<>();
    for (Rung rung : rungs) {
      waiting.addTo(rung.parent(), 1);
      above.computeIfAbsent(rung.child(), child -> new ArrayList<>()).add(rung);
    }
    List<Rung> order = new ArrayList<>();
    for (Rung rung : rungs) {
      if (!waiting.containsKey(rung.child())) {
        order.add(rung);
      }
    }
    for (int next = 0; next < order.size(); next++) {
      int parent = order.get(next).parent();
      if (waiting.addTo(parent, -1) == 1) {
        order.addAll(above.getOrDefault(parent, List.of()));
      }
    }
    return order.toArray(new Rung[0]);
  }

  public boolean isLevel() {
    return climb == null;
  }
}
