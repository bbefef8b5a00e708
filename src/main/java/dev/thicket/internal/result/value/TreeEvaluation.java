package dev.thicket.internal.result.value;

import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.PostOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of one tree that shows every rule. */
public final class TreeEvaluation<T> implements PostOrder {
  /** So many factors are multiplied one after another. */
  private static final int RUN = 16;

  private final Constants<T> constants;
  private final ForestInput input;

  /**
   * The products of earlier runs, from the left, merged as the digits of a binary counter are. So
   * values that grow, such as strings, are not copied once for each factor.
   */
  private final List<@Nullable T> earlier = new ArrayList<>();

  private int runs;
  private @Nullable T run;
  private int runLength;

  private TreeEvaluation(Constants<T> constants, ForestInput input) {
    this.constants = constants;
    this.input = input;
  }

  public static <T> T of(FlatTree tree, Constants<T> constants, ForestInput input) {
    TreeEvaluation<T> evaluation = new TreeEvaluation<>(constants, input);
    evaluation.read(tree);
    while (!evaluation.earlier.isEmpty()) {
      evaluation.merge();
    }
    return constants.orOne(evaluation.run);
  }

  /** As {@link #of}, without boxing, for an input whose tokens have no weights. */
  public static double ofNumbers(FlatTree tree, Numeric numeric, Constants<Double> constants) {
    double[] product = {numeric.one()};
    new PostOrder() {
      @Override
      public void leaf(int type, int token) {}

      @Override
      public void node(int production, int start, int end) {
        product[0] = numeric.multiply(product[0], numeric.unbox(constants.alternative(production)));
      }
    }.read(tree);
    return product[0];
  }

  @Override
  public void leaf(int type, int token) {
    append(constants.token(input, token, type, type));
  }

  @Override
  public void node(int production, int start, int end) {
    append(constants.alternative(production, input, start, end));
  }

  private void append(@Nullable T factor) {
    run = constants.times(run, factor);
    if (factor != null && ++runLength == RUN) {
      for (int carries = Integer.numberOfTrailingZeros(++runs); carries > 0; carries--) {
        merge();
      }
      earlier.add(run);
      run = null;
      runLength = 0;
    }
  }

  private void merge() {
    run = constants.times(earlier.remove(earlier.size() - 1), run);
  }
}
