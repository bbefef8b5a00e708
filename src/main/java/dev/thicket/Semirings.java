package dev.thicket;

import dev.thicket.internal.result.forest.KBest;
import dev.thicket.internal.result.forest.Weights;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The usual semirings. All of them can sum a cycle.
 *
 * <pre>{@code
 * Forest forest = Grammar.bundled("english").forest("I saw the man with the telescope");
 * double probability = Math.exp(forest.evaluate(Semirings.logInside()));
 * }</pre>
 *
 * <p>{@link #tropical} reads an alternative's weight as a cost, 0 if it has none. The others with
 * weights read it as a factor, 1 if it has none, and throw {@code ArithmeticException} for a
 * negative one.
 */
public final class Semirings {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private record Table<T>(
      T zero,
      T one,
      BinaryOperator<T> sum,
      BinaryOperator<T> product,
      UnaryOperator<T> closure,
      Function<Alternative, T> valuation)
      implements Semiring<T> {
    @Override
    public T plus(T a, T b) {
      return sum.apply(a, b);
    }

    @Override
    public T times(T a, T b) {
      return product.apply(a, b);
    }

    @Override
    public T star(T a) {
      return closure.apply(a);
    }

    @Override
    public T alternative(Alternative alternative) {
      return valuation.apply(alternative);
    }
  }

  private Semirings() {}

  /** Whether there is a tree. */
  public static Semiring<Boolean> bool() {
    return new Table<>(false, true, Boolean::logicalOr, Boolean::logicalAnd, a -> true, a -> true);
  }

  /** The number of trees, which {@link Forest#count} finds faster. */
  public static Semiring<Count> counting() {
    Count one = Count.of(BigInteger.ONE);
    return new Table<>(
        Count.of(BigInteger.ZERO),
        one,
        Count::plus,
        Count::times,
        a -> a.isZero() ? one : Count.INFINITE,
        alternative -> one);
  }

  /** The least sum of weights that a tree has. */
  public static Semiring<Double> tropical() {
    return new Table<>(
        INFINITY,
        0.0,
        Math::min,
        (a, b) -> a == INFINITY || b == INFINITY ? INFINITY : a + b,
        a -> a < 0 ? -INFINITY : 0.0,
        alternative -> alternative.weight().orElse(0));
  }

  /** The greatest product of weights that a tree has. {@link Forest#best} gives that tree. */
  public static Semiring<Double> viterbi() {
    return new Table<>(
        0.0, 1.0, Math::max, KBest::multiply, a -> a > 1 ? INFINITY : 1.0, Semirings::factor);
  }

  /** The natural logarithm of the sum over all trees of the product of their weights. */
  public static Semiring<Double> logInside() {
    return new Table<>(
        -INFINITY,
        0.0,
        Semirings::logSum,
        (a, b) -> a == -INFINITY || b == -INFINITY ? -INFINITY : a + b,
        a -> a >= 0 ? INFINITY : -Math.log(-Math.expm1(a)),
        alternative -> Math.log(factor(alternative)));
  }

  /**
   * The {@code k} greatest products of weights, the greatest first, one for each tree. {@link
   * Forest#best} gives those trees.
   */
  public static Semiring<List<Double>> kBest(int k) {
    KBest lists = new KBest(k);
    return new Table<>(
        List.of(),
        List.of(1.0),
        lists::merge,
        lists::product,
        lists::star,
        alternative -> List.of(factor(alternative)));
  }

  private static double factor(Alternative alternative) {
    return Weights.factor(alternative.written());
  }

  private static double logSum(double a, double b) {
    double high = Math.max(a, b);
    return Double.isInfinite(high) ? high : high + Math.log1p(Math.exp(Math.min(a, b) - high));
  }
}
