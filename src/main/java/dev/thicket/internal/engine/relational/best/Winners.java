package dev.thicket.internal.engine.relational.best;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.result.value.BestScores;
import java.util.Arrays;

/**
 * The best derivations of annotations. A <i>winner</i> is a number: a step of a {@link
 * ScoredCircuit} that is no sum, on the winners of its operands, with what {@link BestScores} says
 * of it.
 */
final class Winners {
  /** No operand. It is also the annotation that is only a hole. */
  static final int NONE = 0;

  /** The memory that one takes while the arrays grow. */
  private static final int BYTES = 96;

  /** There are no more, so that an {@code int} can address their integers. */
  private static final int MAX_COUNT = 1 << 28;

  /** The integers of a winner. */
  private static final int FRAGMENT = 0;

  private static final int OUTER = 1;
  private static final int INNER = 2;
  private static final int ZEROS = 3;
  private static final int WIDTH = 4;

  private final long most;
  private int[] fields;
  private double[] scores;
  private long[] sizes;
  private int count = 1;

  Winners(int capacity, Limits limits) {
    most = Math.min(MAX_COUNT, limits.of(Quota.PARSE_MEMORY) / BYTES);
    scores = new double[1 + (int) Math.min(capacity, most)];
    sizes = new long[scores.length];
    fields = new int[WIDTH * scores.length];
  }

  /** Makes room for so many more, or says false if that would pass the limit on memory. */
  boolean reserve(int more) {
    if (count + more <= scores.length) {
      return true;
    }
    int capacity = (int) Math.min(most, 2L * count + more);
    if (capacity < count + more) {
      return false;
    }
    fields = Arrays.copyOf(fields, WIDTH * capacity);
    scores = Arrays.copyOf(scores, capacity);
    sizes = Arrays.copyOf(sizes, capacity);
    return true;
  }

  /** The winner of the step with an index, given those of its operands. */
  int add(ScoredCircuit circuit, int index, int outer, int inner) {
    int step = ScoredCircuit.WIDTH * index;
    int winner = count++;
    fields[WIDTH * winner + FRAGMENT] = circuit.steps[step + ScoredCircuit.FRAGMENT];
    fields[WIDTH * winner + OUTER] = outer;
    fields[WIDTH * winner + INNER] = inner;
    fields[WIDTH * winner + ZEROS] =
        circuit.steps[step + ScoredCircuit.ZEROS] + zeros(outer) + zeros(inner);
    scores[winner] = circuit.scores[index] + scores[outer] + scores[inner];
    sizes[winner] = circuit.steps[step + ScoredCircuit.SIZE] + sizes[outer] + sizes[inner];
    return winner;
  }

  /** As {@link BestScores#compare}. */
  int compare(int a, int b) {
    return BestScores.compare(zeros(a), scores[a], sizes[a], zeros(b), scores[b], sizes[b]);
  }

  /** The offset of its fragment in the {@link FragmentPool}. */
  int fragment(int winner) {
    return fields[WIDTH * winner + FRAGMENT];
  }

  int outer(int winner) {
    return fields[WIDTH * winner + OUTER];
  }

  int inner(int winner) {
    return fields[WIDTH * winner + INNER];
  }

  long size(int winner) {
    return sizes[winner];
  }

  private int zeros(int winner) {
    return fields[WIDTH * winner + ZEROS];
  }
}
