package dev.thicket.internal.result.value;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Packs;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.BitSet;
import java.util.List;

/**
 * How often each node and production is expected in a tree that is drawn by weight. For a node that
 * is its outside value times its inside value, over the total. So it is passed from the root down:
 * each pack takes its share of what its node has, and gives that to both children.
 */
public final class OutsideValues {
  /** A rule between two offsets of the text. */
  private record Constituent(String rule, int start, int end) {}

  private final InsideValues inside;
  private final Hypergraph graph;
  private final ForestInput input;
  private final double[] ofNodes;

  /** Only the productions that the input uses, since a lexicon may be large. */
  private final Int2DoubleOpenHashMap ofProductions = new Int2DoubleOpenHashMap();

  private final BitSet onCycle = new BitSet();
  private final Lazy<Object2DoubleMap<Constituent>> constituents = new Lazy<>(this::constituents);

  /** The total must be positive and finite. */
  public OutsideValues(InsideValues inside, ForestInput input) {
    this.inside = inside;
    this.input = input;
    graph = inside.graph();
    ofNodes = new double[graph.nodeCount()];
    ofNodes[graph.root()] = 1;
    Packs packs = new Packs(graph);
    graph
        .components()
        .forEachFromRoot(
            node -> passDown(node, ofNodes[node], packs), cycle -> solve(cycle, packs));
  }

  public double logTotal() {
    return inside.logTotal();
  }

  /** The expected number of uses of each production that has some. */
  public Int2DoubleMap ofProductions() {
    return ofProductions;
  }

  /**
   * The probability that a tree has a rule between two offsets of the text.
   *
   * @throws UnsupportedOperationException if the rule can repeat over that span
   */
  public double probability(String rule, int start, int end) {
    double expected = constituents.get().getDouble(new Constituent(rule, start, end));
    if (Double.isNaN(expected)) {
      throw new UnsupportedOperationException(
          "rule '"
              + rule
              + "' lies on a cycle over that span, so it has an expected count but no"
              + " probability is computed for it");
    }
    return Math.min(1, expected);
  }

  private void passDown(int node, double expected, Packs packs) {
    int size = expected == 0 ? 0 : packs.load(node);
    for (int pack = 0; pack < size; pack++) {
      Transition transition = packs.transition(pack);
      int left = packs.left(pack);
      int right = packs.right(pack);
      double share = size == 1 ? 1 : inside.share(node, transition, left, right);
      if (share > 0) {
        add(left, expected * share);
        add(right, expected * share);
        if (transition.production() != Transition.NONE) {
          ofProductions.addTo(transition.production(), expected * share);
        }
      }
    }
  }

  private void add(int node, double expected) {
    if (node != NONE) {
      ofNodes[node] += expected;
    }
  }

  /** What a node of a cycle has is what comes from above, and shares of what the others have. */
  private void solve(int[] cycle, Packs packs) {
    Int2IntMap variables = CycleEquations.variables(cycle);
    CycleEquations<Double> equations =
        new CycleEquations<>(
            Numeric.LOG_INSIDE, cycle.length, steps -> packs.spend(steps, cycle[0]));
    for (int node : cycle) {
      onCycle.set(node);
      int own = variables.get(node);
      equations.add(own, Math.log(ofNodes[node]), CycleEquations.CONSTANT, CycleEquations.CONSTANT);
      for (int pack = packs.load(node) - 1; pack >= 0; pack--) {
        int left = packs.left(pack);
        int right = packs.right(pack);
        for (int child : new int[] {left, right}) {
          double share =
              variables.containsKey(child)
                  ? inside.share(node, packs.transition(pack), left, right)
                  : 0;
          if (share > 0) {
            equations.add(variables.get(child), Math.log(share), own, CycleEquations.CONSTANT);
          }
        }
      }
    }
    List<Double> solution = equations.leastSolution();
    for (int i = 0; i < cycle.length; i++) {
      passDown(cycle[i], Math.exp(solution.get(i)), packs);
    }
    for (int i = 0; i < cycle.length; i++) {
      ofNodes[cycle[i]] = Math.exp(solution.get(i));
    }
  }

  /** The expected number of each constituent with tokens; NaN for one that lies on a cycle. */
  private Object2DoubleMap<Constituent> constituents() {
    Network network = graph.network();
    Object2DoubleOpenHashMap<Constituent> expected = new Object2DoubleOpenHashMap<>();
    for (int node = 0; node < ofNodes.length; node++) {
      if (ofNodes[node] > 0 && graph.length(node) > 0 && network.isNonterminal(graph.state(node))) {
        int production = network.from(graph.state(node)).get(0).production();
        RuleAlternative written = network.model().productions().get(production).alternative();
        if (written != null) {
          int start = graph.start(node);
          expected.addTo(
              new Constituent(
                  written.rule(),
                  input.startOffset(start),
                  input.endOffset(start, graph.end(node))),
              onCycle.get(node) ? Double.NaN : ofNodes[node]);
        }
      }
    }
    return expected;
  }
}
