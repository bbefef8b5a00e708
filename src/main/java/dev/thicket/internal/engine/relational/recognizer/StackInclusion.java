package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.recognizer.Letters.LetterMove;
import dev.thicket.internal.engine.relational.recognizer.Letters.LetterMoves;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves that some stacks accept every input that others do, by a simulation: whichever of the
 * {@link Letters} the others read, these can read too, and the same holds of what is left.
 *
 * <p>For example, let {@code L} be the loop {@code ('+' e)*}, and {@code K} any stack. Then {@code
 * L K} includes {@code L L K}: after {@code '+' e} the question is the same again, and so may be
 * assumed. The proof has a budget, and what it cannot prove counts as false.
 */
final class StackInclusion {
  /** A vertex with more edges is densely ambiguous in a way that no proof is likely to cure. */
  private static final int MAX_EDGES = 128;

  /** The steps that one phase may spend on proofs that fail, and that one proof may take. */
  private static final int MAX_STEPS = 1_000;

  /** How deep a proof may nest, and how many vertices it may go down. */
  private static final int MAX_DEPTH = 96;

  private static final int MAX_DESCENTS = 5;

  /** Looking at so many edges counts as a step. */
  private static final int EDGES_PER_STEP = 8;

  private static final int NO_STATE = -1;

  /** A state of the network, on an atomic state, on a vertex. The first two may be absent. */
  private record Stacks(int state, @Nullable AtomicState under, Vertex rest) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stacks stacks
          && state == stacks.state
          && under == stacks.under
          && rest == stacks.rest;
    }

    @Override
    public int hashCode() {
      return (8191 * rest.rank + (under == null ? 0 : under.id())) * 8191 + state;
    }
  }

  private final Letters letters;
  private final FailedProofs failed;
  private final UnfoldedStack unfolding;

  /** For a pair of the included and the including: false if refuted, else proved or assumed. */
  private final Map<List<Stacks>, Boolean> claims = new HashMap<>();

  /** The claims that hold so far, in order. Refuting one takes back those made after it. */
  private final List<List<Stacks>> assumed = new ArrayList<>();

  private int steps;
  private int depth;
  private int descents;

  /** The vertex of the stacks that the innermost claim is to include. */
  private @Nullable Vertex current;

  /** A prover for the vertices of one stretch. */
  StackInclusion(Letters letters, FailedProofs failed, UnfoldedStack unfolding) {
    this.failed = failed;
    this.letters = letters;
    this.unfolding = unfolding;
  }

  void beginPhase() {
    claims.clear();
    assumed.clear();
    steps = 0;
  }

  /**
   * The edges of a vertex, without each whose returns the others include. An earlier edge is
   * dropped in preference to a later one. Edges with one target are left alone, since they cannot
   * grow in number.
   */
  List<DagEdge> withoutRedundant(List<DagEdge> edges, Meter meter) {
    if (edges.size() > MAX_EDGES || edges.get(0).target() == edges.get(edges.size() - 1).target()) {
      return edges;
    }
    List<DagEdge> kept = new ArrayList<>(edges);
    for (int i = 0; i < kept.size(); i++) {
      if (isPlainlyRedundant(kept.get(i), kept)) {
        kept.remove(i--);
      }
    }
    meter.spend((long) edges.size() * edges.size() / EDGES_PER_STEP);
    if (steps >= MAX_STEPS || failed.isHopeless(kept)) {
      return kept;
    }
    int size = kept.size();
    for (int i = 0; steps < MAX_STEPS && i < kept.size(); i++) {
      DagEdge edge = kept.remove(i);
      int before = steps;
      boolean isRedundant = isRedundant(edge, kept);
      meter.spend(steps - before + kept.size() / EDGES_PER_STEP);
      if (isRedundant) {
        steps = before;
        i--;
      } else {
        kept.add(i, edge);
      }
    }
    if (steps >= MAX_STEPS && kept.size() == size) {
      failed.add(kept);
    }
    return kept;
  }

  /** Whether another edge has the same state, on a vertex that ends in this one's target. */
  private static boolean isPlainlyRedundant(DagEdge edge, List<DagEdge> all) {
    for (DagEdge other : all) {
      if (other.state() == edge.state()
          && other.target() != edge.target()
          && endsIn(other.target(), edge.target())) {
        return true;
      }
    }
    return false;
  }

  /** Exits are left out on both sides: the vertex has taken over the edges that they lead to. */
  private boolean isRedundant(DagEdge edge, List<DagEdge> others) {
    LetterMoves moves = letters.of(edge.state());
    BitSet unmatched = (BitSet) moves.letters().clone();
    for (DagEdge other : others) {
      unmatched.andNot(letters.of(other.state()).letters());
    }
    if (!unmatched.isEmpty()) {
      return false;
    }
    for (LetterMove move : moves.all()) {
      Stacks left = stacks(move.state(), move.under(), edge.target());
      int other = others.size() - 1;
      while (other >= 0
          && !returnsMatch(move, left, others.get(other).state(), others.get(other).target())) {
        other--;
      }
      if (other < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a vertex is another, or has a final edge to it. Looks no deeper into the stack. */
  private static boolean endsIn(Vertex upper, Vertex lower) {
    for (int edge = 0; edge < upper.states.length; edge++) {
      if (upper.targets[edge] == lower && upper.states[edge].exit() != null) {
        return true;
      }
    }
    return upper == lower;
  }

  private boolean isIncluded(Stacks part, Stacks whole) {
    if (++steps > MAX_STEPS) {
      return false;
    }
    for (Stacks tail = whole; tail != null; tail = nulled(tail)) {
      if (part.state == tail.state && part.under == tail.under && endsIn(tail.rest, part.rest)) {
        return true;
      }
    }
    List<Stacks> claim = List.of(part, whole);
    Boolean known = claims.get(claim);
    Vertex above = current;
    int descent = part.rest == above ? 0 : 1;
    if (known != null || depth == MAX_DEPTH || descents + descent > MAX_DESCENTS) {
      return known != null && known;
    }
    int before = assumed.size();
    claims.put(claim, true);
    assumed.add(claim);
    depth++;
    descents += descent;
    current = part.rest;
    boolean holds = followsFromTails(part, whole) || isSimulated(part, whole);
    depth--;
    descents -= descent;
    current = above;
    if (!holds) {
      while (assumed.size() > before) {
        claims.remove(assumed.remove(assumed.size() - 1));
      }
      claims.put(claim, false);
    }
    return holds;
  }

  /** Equal tops need no simulation, if what lies under one includes what lies under the other. */
  private boolean followsFromTails(Stacks part, Stacks whole) {
    if (part.state != whole.state) {
      return false;
    } else if (part.state != NO_STATE) {
      return isIncluded(withoutState(part), withoutState(whole));
    }
    return part.under != null
        && part.under == whole.under
        && isIncluded(onlyVertex(part), onlyVertex(whole));
  }

  private boolean isSimulated(Stacks part, Stacks whole) {
    if (part.state == NO_STATE && part.under == null) {
      Vertex vertex = part.rest;
      unfolding.reveal(vertex);
      for (int edge = 0; edge < vertex.states.length; edge++) {
        if (!areMatched(letters.of(vertex.states[edge]), null, vertex.targets[edge], whole)) {
          return false;
        }
      }
      return true;
    }
    LetterMoves moves =
        part.state != NO_STATE
            ? letters.of(part.state)
            : letters.of(Objects.requireNonNull(part.under));
    Stacks tail = nulled(part);
    return areMatched(moves, part.under, part.rest, whole)
        && (tail == null || isIncluded(tail, whole));
  }

  private boolean areMatched(
      LetterMoves moves, @Nullable AtomicState under, Vertex rest, Stacks whole) {
    for (LetterMove move : moves.all()) {
      Stacks left = stacks(move.state(), move.under() != null ? move.under() : under, rest);
      if (!isMatched(move, left, whole)) {
        return false;
      }
    }
    return true;
  }

  /** Whether some stacks can read a move's letter, and then include what the move leaves. */
  private boolean isMatched(LetterMove move, Stacks left, Stacks whole) {
    for (Stacks tail = whole; tail != null && steps < MAX_STEPS; tail = nulled(tail)) {
      if (tail.state != NO_STATE) {
        for (LetterMove reply : letters.of(tail.state).on(move.letter())) {
          if (isIncluded(left, stacks(reply.state(), tail.under, tail.rest))) {
            return true;
          }
        }
      } else if (tail.under != null
          ? returnsMatch(move, left, tail.under, tail.rest)
          : edgesMatch(move, left, tail.rest)) {
        return true;
      }
    }
    return false;
  }

  private boolean edgesMatch(LetterMove move, Stacks left, Vertex vertex) {
    unfolding.reveal(vertex);
    for (int edge = 0; edge < vertex.states.length; edge++) {
      if (returnsMatch(move, left, vertex.states[edge], vertex.targets[edge])) {
        return true;
      }
    }
    return false;
  }

  private boolean returnsMatch(LetterMove move, Stacks left, AtomicState state, Vertex rest) {
    for (LetterMove reply : letters.of(state).on(move.letter())) {
      if (isIncluded(left, stacks(reply.state(), reply.under(), rest))) {
        return true;
      }
    }
    return false;
  }

  /** What is left when the top of some stacks derives nothing; null if it cannot. */
  private @Nullable Stacks nulled(Stacks stacks) {
    if (stacks.state != NO_STATE) {
      return letters.closures.nulling().isNullable(stacks.state) ? withoutState(stacks) : null;
    }
    return stacks.under != null && stacks.under.exit() != null ? onlyVertex(stacks) : null;
  }

  /** Leaves out the parts that can read nothing, so that more stacks are equal. */
  private Stacks stacks(int state, @Nullable AtomicState under, Vertex rest) {
    return new Stacks(
        letters.closures.first().of(state).isEmpty() ? NO_STATE : state,
        under == null || under.isSpent() ? null : under,
        rest);
  }

  private static Stacks withoutState(Stacks stacks) {
    return new Stacks(NO_STATE, stacks.under, stacks.rest);
  }

  private static Stacks onlyVertex(Stacks stacks) {
    return new Stacks(NO_STATE, null, stacks.rest);
  }
}
