package dev.thicket;

import dev.thicket.internal.Accessor;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
    Accessor.FOREST.provide(forest -> ((Forest) forest).ask(packed -> packed));
  }

  private final Lazy<Derivations> derivations;
  private final Lazy<Count> count;
  private final Lazy<FlatTree> preferred;

  Forest(Parses parses, NodeShapes shapes, Source source, Tokens tokens) {
    derivations = new Lazy<>(() -> new Derivations(parses.pack(), shapes, source, tokens));
    count =
        new Lazy<>(
            () ->
                LimitGuard.parsing(parses::quickCount).map(Count::of).orElseGet(this::countPacked));
    preferred =
        new Lazy<>(
            () ->
                LimitGuard.parsing(parses::quickPreferred)
                    .orElseGet(() -> ask(Derivations::preferred)));
  }

  Forest(Derivations packed) {
    derivations = new Lazy<>(() -> packed);
    count = new Lazy<>(this::countPacked);
    preferred = new Lazy<>(() -> ask(Derivations::preferred));
  }

  /** The exact number of trees. */
  public Count count() {
    return count.get();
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
    return Tree.root(index.signum() == 0 ? preferred.get() : ask(packed -> packed.tree(index)));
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
   * Up to {@code k} trees with the greatest products of weights, the greatest first. {@link
   * Semirings#kBest} gives those products.
   *
   * @throws ArithmeticException if a weight is negative, or a cycle's product is above 1
   */
  public List<Tree> best(int k) {
    return ask(packed -> packed.best(k)).stream().map(Tree::root).toList();
  }

  /** The smallest ambiguous spans in the order of the input; none if there is only one tree. */
  public List<Ambiguity> ambiguities() {
    return has(BigInteger.ONE)
        ? ask(Derivations::ambiguities).stream().map(Ambiguity::new).toList()
        : List.of();
  }

  /**
   * The sum over all trees of their values.
   *
   * @throws ArithmeticException if there are infinitely many and the semiring cannot sum them
   */
  public <T> T evaluate(Semiring<T> semiring) {
    return ask(packed -> packed.evaluate(new SemiringAlgebra<>(semiring, packed)));
  }

  /** For people: how many trees there are. */
  @Override
  public String toString() {
    return "Forest[" + count() + "]";
  }

  private boolean has(BigInteger index) {
    if (index.signum() <= 0) {
      return index.signum() == 0;
    }
    return count().isInfinite() || index.compareTo(count().toBigInteger()) < 0;
  }

  private Count countPacked() {
    return ask(packed -> Optional.ofNullable(packed.count())).map(Count::of).orElse(Count.INFINITE);
  }

  private <T> T ask(Function<Derivations, T> question) {
    return LimitGuard.parsing(() -> question.apply(derivations.get()));
  }
}
