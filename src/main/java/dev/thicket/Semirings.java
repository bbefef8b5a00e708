package dev.thicket;

import dev.thicket.internal.result.value.KBest;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.WeightAlgebra;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The usual semirings. All of them can sum a cycle.
 *
 * <pre>{@code
 * Forest forest = Grammar.bundled("english").forest("I saw the man with the telescope");
 * double probability = Math.exp(forest.evaluate(Semirings.logInside()));
 * }</pre>
 *
 * <p>{@link #tropical} reads the weight of an alternative or a token as a cost, 0 if it has none.
 * The others with weights read it as a factor, 1 if it has none, and throw {@code
 * ArithmeticException} for a negative one.
 */
public final class Semirings {
  /** A semiring whose values come from weights, and the means to show those values. */
  private abstract static class Weighted<T, V> extends LibrarySemiring<T> {
    final WeightAlgebra<V> algebra;

    Weighted(WeightAlgebra<V> algebra) {
      this.algebra = algebra;
    }

    abstract T shown(V value);

    abstract V held(T value);

    @Override
    public T zero() {
      return shown(algebra.zero());
    }

    @Override
    public T one() {
      return shown(algebra.one());
    }

    @Override
    public T plus(T a, T b) {
      return shown(algebra.plus(held(a), held(b)));
    }

    @Override
    public T times(T a, T b) {
      return shown(algebra.times(held(a), held(b)));
    }

    @Override
    public T star(T a) {
      return shown(algebra.star(held(a)));
    }

    @Override
    public T token(Token token) {
      return of(token.weight(), () -> "the token " + token);
    }

    @Override
    public T alternative(Alternative alternative) {
      return of(alternative.weight(), () -> alternative.written().span().place());
    }

    private T of(OptionalDouble weight, Supplier<String> place) {
      return weight.isPresent() ? shown(algebra.read(weight.getAsDouble(), place)) : one();
    }
  }

  private static final class Numbers extends Weighted<Double, Double> {
    private final Numeric numeric;

    Numbers(Numeric numeric) {
      super(numeric);
      this.numeric = numeric;
    }

    @Override
    Double shown(Double value) {
      return value;
    }

    @Override
    Double held(Double value) {
      return value;
    }

    @Override
    Double valueOf(Forest forest) {
      return forest.weighted.value(numeric);
    }
  }

  private static final class Lists extends Weighted<List<Double>, DoubleList> {
    Lists(int k) {
      super(new KBest(k));
    }

    @Override
    List<Double> shown(DoubleList value) {
      return List.copyOf(value);
    }

    @Override
    DoubleList held(List<Double> value) {
      return new DoubleArrayList(value);
    }

    @Override
    List<Double> valueOf(Forest forest) {
      return shown(forest.trees.evaluate(forest.weighting.constants(algebra)));
    }
  }

  /** A semiring that ignores weights, and whose value a forest knows already. */
  private static final class Unweighted<T> extends LibrarySemiring<T> {
    private final T zero;
    private final T one;
    private final BinaryOperator<T> sum;
    private final BinaryOperator<T> product;
    private final T infinity;
    private final Function<Forest, T> question;

    Unweighted(
        T zero,
        T one,
        T infinity,
        BinaryOperator<T> sum,
        BinaryOperator<T> product,
        Function<Forest, T> question) {
      this.zero = zero;
      this.one = one;
      this.infinity = infinity;
      this.sum = sum;
      this.product = product;
      this.question = question;
    }

    @Override
    public T zero() {
      return zero;
    }

    @Override
    public T one() {
      return one;
    }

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
      return a.equals(zero) ? one : infinity;
    }

    @Override
    T valueOf(Forest forest) {
      return question.apply(forest);
    }
  }

  private Semirings() {}

  /** Whether there is a tree. */
  public static Semiring<Boolean> bool() {
    return new Unweighted<>(
        false, true, true, Boolean::logicalOr, Boolean::logicalAnd, forest -> true);
  }

  /** The number of trees, as {@link Forest#count} gives it. */
  public static Semiring<Count> counting() {
    Count zero = Count.of(BigInteger.ZERO);
    Count one = Count.of(BigInteger.ONE);
    return new Unweighted<>(zero, one, Count.INFINITE, Count::plus, Count::times, Forest::count);
  }

  /** The least sum of weights that a tree has. */
  public static Semiring<Double> tropical() {
    return new Numbers(Numeric.TROPICAL);
  }

  /** The greatest product of weights that a tree has. {@link Forest#best} gives that tree. */
  public static Semiring<Double> viterbi() {
    return new Numbers(Numeric.VITERBI);
  }

  /** The natural logarithm of the sum over all trees of the product of their weights. */
  public static Semiring<Double> logInside() {
    return new Numbers(Numeric.LOG_INSIDE);
  }

  /**
   * The {@code k} greatest products of weights, the greatest first, one for each tree. {@link
   * Forest#best} gives those trees.
   */
  public static Semiring<List<Double>> kBest(int k) {
    return new Lists(k);
  }

  /**
   * A semiring that has the same values on the forests of one grammar, and finds them faster. It
   * keeps the values of alternatives, and sums and products of those, from one input to the next.
   * So {@link Semiring#alternative} must always give an alternative of some weight the same value.
   * It is safe to share between threads if the semiring is. The semirings of this class need no
   * binding.
   *
   * <p>{@link Forest#evaluate} throws {@code IllegalArgumentException} if it is given the result
   * for a forest of another grammar.
   */
  public static <T> Semiring<T> bind(Grammar grammar, Semiring<T> semiring) {
    Semiring<T> own = semiring instanceof BoundSemiring<T> bound ? bound.unbound() : semiring;
    return own instanceof LibrarySemiring
        ? own
        : new BoundSemiring<>(
            grammar.compiled().forests(), Objects.requireNonNull(own, "semiring"));
  }
}
