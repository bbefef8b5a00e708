package dev.thicket.internal.result.span;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.span.SpanGrammar.Word;
import dev.thicket.internal.result.value.InsideValues;
import dev.thicket.internal.result.value.Weighting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The sum of the weights of each state's derivations of each span.
 *
 * <p>The sums are plain numbers, since adding logarithms takes thirty times as long. To keep them
 * from underflowing, each token's weight is scaled by the power of two that brings the longest span
 * before it near 1. The table gives up if a cell leaves the range in which products are safe.
 */
final class InsideChart extends SpanChart implements InsideValues {
  private static final double LEAST = 1e-100;
  private static final double GREATEST = 1e100;

  private final Weighting weighting;
  private final UnitSums units;

  /** By token: the exponent of its scale. */
  private final int[] exponents;

  private double[] open;
  private boolean isOpenStored;
  private boolean areWeightsInRange = true;

  private InsideChart(SpanGrammar grammar, ForestInput input, Weighting weighting, UnitSums units) {
    super(grammar, input, units.nulls, 0);
    this.weighting = weighting;
    this.units = units;
    exponents = new int[input.length() + 1];
    open = new double[width];
  }

  /** Empty if the sums are out of range. No weight may be negative. */
  static Optional<InsideValues> of(SpanGrammar grammar, ForestInput input, Weighting weighting) {
    UnitSums units = weighting.derived(UnitSums.class, () -> new UnitSums(grammar, weighting));
    InsideChart chart = new InsideChart(grammar, input, weighting, units);
    return units.isInRange && chart.fill() ? Optional.of(chart) : Optional.empty();
  }

  /** Whether a product of three such numbers neither underflows nor overflows. */
  static boolean isInRange(double value) {
    return value >= LEAST && value <= GREATEST;
  }

  @Override
  void begin() {
    if (isOpenStored) {
      open = new double[width];
    }
  }

  @Override
  int addSplits(int leftRow, double[] left, int rightRow, double[] right) {
    double[] row = open;
    int[] sources = grammar.splitSources;
    int[] targets = grammar.splitTargets;
    int products = grammar.callees.length;
    for (int i = 0; i < grammar.callees.length; i++) {
      double callee = left[grammar.callees[i]];
      if (callee != 0) {
        int end = grammar.firstSplit[i + 1];
        products += end - grammar.firstSplit[i];
        for (int split = grammar.firstSplit[i]; split < end; split++) {
          row[sources[split]] += callee * right[targets[split]];
        }
      }
    }
    return products;
  }

  @Override
  void addToken(int token, int restRow, double[] rest) {
    for (int type : input.types(token)) {
      for (Transition shift : grammar.shifts(type)) {
        open[grammar.columns[shift.source()]] +=
            checkedFactor(shift, token) * rest[grammar.columns[shift.target()]];
      }
      for (Word word : restRow == 0 ? grammar.words(type) : List.<Word>of()) {
        open[grammar.columns[word.call().source()]] +=
            checkedFactor(word.call(), token) * checkedFactor(word.shift(), token);
      }
    }
  }

  private double checkedFactor(Transition transition, int token) {
    double factor = factor(transition, token);
    areWeightsInRange &= isInRange(factor) || !admits(transition, token);
    return factor;
  }

  private double factor(Transition transition, int token) {
    double weight = weighting.factor(transition, input, token);
    return transition.isShift() ? Math.scalb(weight, exponents[token]) : weight;
  }

  @Override
  boolean finish(int start, int end) {
    units.addTo(open);
    double greatest = 0;
    boolean isTooSmall = false;
    for (double cell : open) {
      greatest = cell > greatest ? cell : greatest;
      isTooSmall |= cell < LEAST && cell != 0;
    }
    isOpenStored = greatest > 0;
    if (isOpenStored) {
      rows[row(start, end)] = open;
      exponents[end] = -Math.getExponent(greatest);
    }
    return areWeightsInRange && !isTooSmall && greatest <= GREATEST;
  }

  @Override
  boolean admits(Transition transition, int token) {
    return weighting.factor(transition, input, token) > 0;
  }

  @Override
  public Hypergraph graph() {
    return this;
  }

  @Override
  public double logTotal() {
    long exponent = Arrays.stream(exponents, 0, input.length()).asLongStream().sum();
    return Math.log(cell(root())) - exponent * Math.log(2);
  }

  @Override
  public double share(int node, Transition transition, int left, int right) {
    double factor =
        transition.isShift() ? factor(transition, start(node)) : weighting.factor(transition);
    return factor * sum(left) * sum(right) / sum(node);
  }

  private double sum(int node) {
    if (node == NONE) {
      return 1;
    } else if (!isWord(node)) {
      return cell(node);
    }
    return shiftsOfWord(node).stream().mapToDouble(shift -> factor(shift, start(node))).sum();
  }
}
