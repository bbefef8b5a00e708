package dev.thicket;

import dev.thicket.internal.Accessor;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.query.InputTrees;
import dev.thicket.internal.engine.query.WeightedTrees;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.value.Weighting;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Every tree of an input, of which there is at least one. No method lists the trees to answer, so
 * there may be astronomically or infinitely many.
 *
 * <pre>{@code
 * Forest forest = Grammar.compile("s : s s | 'a' ;").forest("a".repeat(40));
 * forest.count();                    // 680425371729975800390
 * forest.trees().limit(3).toList();
 * forest.sample(new Random(1));
 * }</pre>
 */
public final class Forest {
  static {
    Accessor.FOREST.provide(owner -> ((Forest) owner).ask(((Forest) owner).trees::whole));
  }

  final InputTrees trees;
  final Weighting weighting;
  final WeightedTrees weighted;

  Forest(Parses parses, ForestGrammar grammar, ForestInput input) {
    this(new InputTrees(parses, grammar, input), Weighting.declared(grammar));
  }

  Forest(InputTrees trees, Weighting weighting) {
    this.trees = trees;
    this.weighting = weighting;
    weighted = new WeightedTrees(trees, weighting);
  }

  /** The exact number of trees. */
  public Count count() {
    return ask(trees::count).map(Count::of).orElse(Count.INFINITE);
  }

  /**
   * The trees, each once, made on demand in the order of {@link #tree}. Two may look alike if they
   * differ only in inlined rules, or in alternatives with the same children.
   */
  public Stream<Tree> trees() {
    return Stream.iterate(BigInteger.ZERO, this::has, index -> index.add(BigInteger.ONE))
        .map(this::tree);
  }

  /**
   * The tree at an index, found without making those before it. Tree 0 is the preferred one. The
   * order of the others is the same on each engine and run, and reaches each tree of an infinite
   * forest.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 and below the count
   */
  public Tree tree(BigInteger index) {
    if (!has(index)) {
      throw new IndexOutOfBoundsException(
          "no tree has index " + index + "; the count is " + count());
    }
    return Tree.root(ask(() -> trees.tree(index)));
  }

  /**
   * A random tree, each being as likely as any other.
   *
   * @throws ArithmeticException if there are infinitely many
   */
  public Tree sample(RandomGenerator random) {
    if (count().isInfinite()) {
      throw new ArithmeticException("infinitely many trees cannot be sampled uniformly");
    }
    BigInteger bound = count().toBigInteger();
    byte[] bytes = new byte[(bound.bitLength() + Byte.SIZE - 1) / Byte.SIZE];
    BigInteger index;
    do {
      random.nextBytes(bytes);
      index = new BigInteger(1, bytes).shiftRight(Byte.SIZE * bytes.length - bound.bitLength());
    } while (index.compareTo(bound) >= 0);
    return tree(index);
  }

  /**
   * A random tree, with a probability in proportion to its product of weights. There may be
   * infinitely many trees, if those products have a finite sum.
   *
   * @throws ArithmeticException if a weight is negative, or the sum is zero or infinite
   */
  public Tree sampleByWeight(RandomGenerator random) {
    return Tree.root(ask(() -> weighted.sample(random)));
  }

  /**
   * Up to {@code k} trees with the greatest products of weights, the greatest first. {@link
   * Semirings#kBest} gives those products. Each further tree costs about its own size. Of trees
   * with equal products the smaller comes first, so with no weights at all these are the smallest.
   *
   * @throws ArithmeticException if a weight is negative, or a cycle's product is above 1
   */
  public List<Tree> best(int k) {
    return ask(() -> weighted.best(k)).stream().map(Tree::root).toList();
  }

  /** The smallest ambiguous spans in the order of the input; none if there is only one tree. */
  public List<Ambiguity> ambiguities() {
    return ask(trees::ambiguities).stream().map(span -> new Ambiguity(span, weighting)).toList();
  }

  /**
   * The sum over all trees of their values. Nothing of the semiring is kept after the call, unless
   * it is {@linkplain Semirings#bind bound}.
   *
   * @throws ArithmeticException if there are infinitely many and the semiring cannot sum them
   */
  public <T> T evaluate(Semiring<T> semiring) {
    return ask(
        () ->
            semiring instanceof LibrarySemiring<T> own
                ? own.valueOf(this)
                : trees.evaluate(CallerSemiring.constants(semiring, weighting)));
  }

  /**
   * How often each alternative, and each rule over a span, is expected in a tree from {@link
   * #sampleByWeight}.
   *
   * @throws ArithmeticException as that method does
   */
  public Marginals marginals() {
    return ask(() -> new Marginals(weighted.outside(), weighting));
  }

  /**
   * The same trees under other weights, for {@link #best}, {@link #sampleByWeight}, {@link
   * #evaluate} and {@link #marginals}. The input is not parsed again. The alternatives of a {@link
   * Tree} still have the weights of the grammar's text.
   *
   * @throws IllegalArgumentException if the weights are those of another grammar
   */
  public Forest withWeights(Weights weights) {
    if (weights.weighting.grammar() != weighting.grammar()) {
      throw new IllegalArgumentException("the weights are of another grammar than the forest");
    }
    return new Forest(trees, weights.weighting);
  }

  /** For people: how many trees there are. */
  @Override
  public String toString() {
    return "Forest[" + count() + "]";
  }

  private boolean has(BigInteger index) {
    return ask(() -> trees.has(index));
  }

  /** A limit that is passed at no one token, as by the size of a tree, is placed at the first. */
  private <T> T ask(LimitGuard.Job<T, RuntimeException> question) {
    ForestInput input = trees.input();
    return LimitGuard.parsing(
        input.source(),
        input.tokens(),
        () -> {
          try {
            return question.run();
          } catch (Limits.Exceeded exceeded) {
            throw exceeded.atToken(trees.start());
          }
        });
  }
}
