package dev.thicket.internal.result.span;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.span.SpanGrammar.Word;
import dev.thicket.internal.result.value.BestScores;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The greatest score of each state's derivations of each span, and the fewest transitions with
 * which it is reached. It gives up at a cycle that gains, which need not be in any tree.
 */
final class BestChart extends SpanChart implements BestScores {
  private static final double ABSENT = Double.NEGATIVE_INFINITY;

  /** The transitions of a word: a shift and an end. */
  private static final int WORD_SIZE = 2;

  private final Scoring scoring;
  private final int[][] sizes;
  private double[] open;
  private int[] openSizes;
  private boolean isOpenStored = true;

  private BestChart(SpanGrammar grammar, ForestInput input, Scoring scoring) {
    super(grammar, input, scoring.nulls, ABSENT);
    this.scoring = scoring;
    sizes = new int[rows.length][];
    sizes[0] = scoring.nullSizes;
    open = scoring.nulls;
    openSizes = scoring.nullSizes;
  }

  /** Empty if it gives up. */
  static Optional<BestChart> of(SpanGrammar grammar, ForestInput input, Scoring scoring) {
    BestChart chart = new BestChart(grammar, input, scoring);
    return scoring.isInRange && chart.fill() ? Optional.of(chart) : Optional.empty();
  }

  @Override
  void begin() {
    if (isOpenStored) {
      open = new double[width];
      openSizes = new int[width];
      Arrays.fill(open, ABSENT);
    }
  }

  @Override
  int addSplits(int leftRow, double[] left, int rightRow, double[] right) {
    double[] row = open;
    int[] rowSizes = openSizes;
    int[] rightSizes = sizes[rightRow];
    int[] sources = grammar.splitSources;
    int[] targets = grammar.splitTargets;
    int products = grammar.callees.length;
    for (int i = 0; i < grammar.callees.length; i++) {
      double callee = left[grammar.callees[i]];
      if (callee != ABSENT) {
        int calleeSize = 1 + sizes[leftRow][grammar.callees[i]];
        int end = grammar.firstSplit[i + 1];
        products += end - grammar.firstSplit[i];
        for (int split = grammar.firstSplit[i]; split < end; split++) {
          double score = callee + right[targets[split]];
          if (score >= row[sources[split]]) {
            offer(row, rowSizes, sources[split], score, calleeSize + rightSizes[targets[split]]);
          }
        }
      }
    }
    return products;
  }

  /** An absent cell has the size 0, so nothing absent replaces it. */
  private static boolean offer(double[] row, int[] rowSizes, int column, double score, int size) {
    if (score > row[column] || (score == row[column] && size < rowSizes[column])) {
      row[column] = score;
      rowSizes[column] = size;
      return true;
    }
    return false;
  }

  @Override
  void addToken(int token, int restRow, double[] rest) {
    for (int type : input.types(token)) {
      double score = scoring.of(input.weight(token, type));
      for (Transition shift : grammar.shifts(type)) {
        int target = grammar.columns[shift.target()];
        int source = grammar.columns[shift.source()];
        offer(open, openSizes, source, score + rest[target], 1 + sizes[restRow][target]);
      }
      for (Word word : restRow == 0 ? grammar.words(type) : List.<Word>of()) {
        int source = grammar.columns[word.call().source()];
        offer(open, openSizes, source, score + scoring.ofCall(word.call()), 2 + WORD_SIZE);
      }
    }
  }

  @Override
  boolean finish(int start, int end) {
    int column = 0;
    while (column < width) {
      if (grammar.cycleEnds[column] == 0) {
        addUnits(column++);
      } else if (settle(column, grammar.cycleEnds[column])) {
        column = grammar.cycleEnds[column];
      } else {
        return false;
      }
    }
    isOpenStored = false;
    for (column = 0; column < width && !isOpenStored; column++) {
      isOpenStored = open[column] != ABSENT;
    }
    if (isOpenStored) {
      rows[row(start, end)] = open;
      sizes[row(start, end)] = openSizes;
    }
    return true;
  }

  /** Goes round a cycle until nothing changes, or says false if that never happens. */
  private boolean settle(int first, int end) {
    for (int round = first; round <= end; round++) {
      boolean changed = false;
      for (int column = first; column < end; column++) {
        changed |= addUnits(column);
      }
      if (!changed) {
        return true;
      }
    }
    return false;
  }

  private boolean addUnits(int column) {
    double[] row = open;
    boolean changed = false;
    for (int unit = grammar.firstUnit[column]; unit < grammar.firstUnit[column + 1]; unit++) {
      int child = grammar.unitChildren[unit];
      double score = scoring.unitScores[unit] + row[child];
      if (score >= row[column]) {
        changed |= offer(row, openSizes, column, score, scoring.unitSizes[unit] + openSizes[child]);
      }
    }
    return changed;
  }

  @Override
  boolean admits(Transition transition, int token) {
    return score(transition, token) != ABSENT;
  }

  private double score(Transition transition, int token) {
    return transition.isShift()
        ? scoring.of(input.weight(token, transition.symbol()))
        : scoring.ofCall(transition);
  }

  @Override
  public Hypergraph graph() {
    return this;
  }

  /** A derivation with a weight of zero is not in the table. */
  @Override
  public int zeros(int node) {
    return 0;
  }

  @Override
  public double score(int node) {
    if (!isWord(node)) {
      return cell(node);
    }
    double best = ABSENT;
    for (Transition shift : shiftsOfWord(node)) {
      best = Math.max(best, score(shift, start(node)));
    }
    return best;
  }

  @Override
  public long size(int node) {
    return isWord(node) ? WORD_SIZE : sizes[node / width][node % width];
  }
}
