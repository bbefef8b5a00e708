package dev.thicket.internal.engine.relational.best;

import dev.thicket.internal.engine.relational.best.Fragment.Transitions;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.engine.relational.circuit.Ladder;
import dev.thicket.internal.engine.relational.closure.Rung;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.value.BestDerivations;
import dev.thicket.internal.result.value.BestScores;
import dev.thicket.internal.result.value.IdCache;
import dev.thicket.internal.result.value.ViterbiPass;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Fragment}s of gates under one weighting, each made when first needed. It is safe to
 * share between threads.
 */
final class Fragments {
  /** Nested empty rules can double a null derivation at each level. A larger one is not kept. */
  private static final int MAX_NULL_SIZE = 1 << 10;

  /** The best path up to a state of a ladder: its last rung, and the path below that. */
  private record Path(
      int zeros, double score, long size, Rung rung, Fragment nulled, @Nullable Path below) {}

  final FragmentPool pool = new FragmentPool();
  private final Object identity = new Object();
  private final Weighting weighting;
  private final IdCache<Fragment> ladders = new IdCache<>();
  private final IdCache<Fragment> nulls = new IdCache<>();

  private Fragments(Weighting weighting) {
    this.weighting = weighting;
  }

  /** No weight may be negative. */
  static Fragments of(Weighting weighting) {
    return weighting.derived(Fragments.class, () -> new Fragments(weighting));
  }

  /** Null if some gate has a cycle, or a best path that depends on the input. */
  @Nullable ScoredCircuit score(Circuit circuit) {
    return (circuit.best instanceof ScoredCircuit known && known.owner == identity)
        ? known
        : make(circuit);
  }

  private @Nullable ScoredCircuit make(Circuit circuit) {
    List<Fragment> all = new ArrayList<>(circuit.gates.length);
    for (Gate gate : circuit.gates) {
      Fragment fragment = circuit.isUnbounded ? null : ofGate(gate);
      if (fragment == null) {
        return null;
      }
      all.add(fragment);
    }
    ScoredCircuit scored = new ScoredCircuit(identity, circuit, all, pool);
    circuit.best = scored;
    return scored;
  }

  private @Nullable Fragment ofGate(Gate gate) {
    Fragment ladder = ofLadder(gate.ladder());
    if (ladder != null && gate.kind() == Gate.Kind.CLOSE) {
      Fragment hole = nulled(gate.hole());
      return hole == null ? null : ladder.close(hole);
    }
    return (ladder == null || gate.transition() == null)
        ? ladder
        : ladder.around(Fragment.of(0, 0, IntList.of(gate.step().id())));
  }

  private @Nullable Fragment ofLadder(Ladder ladder) {
    if (ladder.isLevel()) {
      return Fragment.EMPTY;
    }
    IdCache.Entry<Fragment> known = ladders.find(ladder.id);
    if (known != null) {
      return known.value();
    }
    Path best = bestPath(ladder);
    return ladders.keep(ladder.id, best == null ? null : write(best));
  }

  /** Of paths that tie, the best has the first call at the highest state where they part. */
  private @Nullable Path bestPath(Ladder ladder) {
    @Nullable Path[] upTo = new Path[ladder.rungs.length + 1];
    for (int i = 0; i < ladder.rungs.length; i++) {
      Rung rung = ladder.rungs[i];
      Fragment nulled = nulled(rung.nulled());
      if (nulled == null) {
        return null;
      }
      Path path = extend(upTo[ladder.children[i]], rung, nulled);
      Path rival = upTo[ladder.parents[i]];
      int order = rival == null ? -1 : compare(path, rival);
      if (order == 0) {
        return null; // Either side of one call can read the input.
      } else if (order < 0) {
        upTo[ladder.parents[i]] = path;
      }
    }
    return upTo[ladder.parents[ladder.rungs.length - 1]];
  }

  private Path extend(@Nullable Path below, Rung rung, Fragment nulled) {
    double weight = weighting.factor(rung.call());
    int zeros = nulled.zeros() + (weight == 0 ? 1 : 0);
    double score = nulled.score() + (weight == 0 ? 0 : BestScores.score(weight));
    long size = nulled.size() + 1;
    return below == null
        ? new Path(zeros, score, size, rung, nulled, null)
        : new Path(
            below.zeros + zeros, below.score + score, below.size + size, rung, nulled, below);
  }

  private static int compare(Path a, Path b) {
    int order = BestScores.compare(a.zeros, a.score, a.size, b.zeros, b.score, b.size);
    return order != 0 ? order : Integer.compare(a.rung.call().id(), b.rung.call().id());
  }

  private Fragment write(Path top) {
    Deque<Path> upwards = new ArrayDeque<>();
    for (Path path = top; path != null; path = path.below) {
      upwards.push(path);
    }
    List<Path> shown = new ArrayList<>();
    boolean isSingle = false; // Whether the match so far is known to be one node or token.
    for (Path path : upwards) {
      Transition call = path.rung.call();
      Display display = display(call);
      boolean isPlain = path.rung.viaCallee() && path.nulled.size() == 1;
      boolean makesNode = display != Display.INLINE && !(display == Display.COLLAPSE && isSingle);
      if (makesNode || !isPlain || call.field() != Step.NO_FIELD) {
        shown.add(path);
      }
      isSingle = isPlain && (makesNode ? display != Display.EXTEND : isSingle);
    }
    return new Fragment(
        top.zeros, top.score, top.size, transitions(List.copyOf(upwards)), transitions(shown));
  }

  private Display display(Transition call) {
    return call.production() == Transition.NONE
        ? Display.INLINE
        : weighting.grammar().model().productions().get(call.production()).display();
  }

  private static Transitions transitions(List<Path> upwards) {
    IntList before = new IntArrayList();
    IntList after = new IntArrayList();
    for (int i = upwards.size() - 1; i >= 0; i--) {
      Path path = upwards.get(i);
      before.add(path.rung.call().id());
      IntList nulled = path.nulled.full().before();
      if (path.rung.viaCallee()) {
        after.addAll(0, nulled);
      } else {
        before.addAll(nulled);
      }
    }
    return Transitions.of(before, after);
  }

  /** The best null derivation of a state that has finitely many. */
  private @Nullable Fragment nulled(int state) {
    IdCache.Entry<Fragment> known = nulls.find(state);
    if (known != null) {
      return known.value();
    }
    Hypergraph forest = weighting.grammar().nullForest(state);
    BestScores best = new ViterbiPass(forest, weighting, null);
    int root = forest.root();
    if (best.size(root) > MAX_NULL_SIZE) {
      return nulls.keep(state, null);
    }
    IntList derivation = new BestDerivations(best, weighting, null).first(1).get(0);
    return nulls.keep(state, Fragment.of(best.zeros(root), best.score(root), derivation));
  }
}
