package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.lr.driver.Forks.Fork;
import dev.thicket.internal.grammar.network.ShortestInputs;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A prefix of a grammar whose conflicts were resolved. The tables decide what can be read. But only
 * the relational engine knows which rules are open and how to finish them, so its prefix for the
 * grammar with no conflict resolved, which accepts all of that and more, is kept alongside.
 */
final class LrPrefix implements Prefix {
  /** What all prefixes of one parser share. */
  record Engine(
      PackedTable table, ForkBudget budget, Function<ForkBudgetExceeded, RuntimeException> giveUp) {
    Forks machine() {
      return new Forks(table, false, budget);
    }
  }

  private final Engine engine;
  private final List<Fork> forks;
  private final Prefix unresolved;
  private final int length;

  LrPrefix(Engine engine, Prefix unresolved) {
    this.engine = engine;
    this.unresolved = unresolved;
    forks = engine.machine().start(new int[] {PackedTable.START}, 0);
    length = 0;
  }

  private LrPrefix(LrPrefix before, List<Fork> forks, Prefix unresolved) {
    this.forks = forks;
    this.unresolved = unresolved;
    engine = before.engine;
    length = before.length + 1;
  }

  @Override
  public @Nullable Prefix read(int type) {
    List<Fork> alive = forksAfter(type);
    Prefix next = alive.isEmpty() ? null : unresolved.read(type);
    return next == null ? null : new LrPrefix(this, alive, next);
  }

  @Override
  public boolean allows(int type) {
    return !forksAfter(type).isEmpty();
  }

  private List<Fork> forksAfter(int type) {
    try {
      return unresolved.allows(type) ? engine.machine().read(forks, type, length) : List.of();
    } catch (ForkBudgetExceeded e) {
      throw engine.giveUp().apply(e);
    }
  }

  @Override
  public BitSet nextTypes() {
    return unresolved.nextTypes();
  }

  @Override
  public IntList holes() {
    return unresolved.holes();
  }

  @Override
  public @Nullable IntList shortestRest(ShortestInputs inputs, int depth) {
    return unresolved.shortestRest(inputs, depth);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LrPrefix prefix
        && unresolved.equals(prefix.unresolved)
        && forks.size() == prefix.forks.size()
        && IntStream.range(0, forks.size())
            .allMatch(i -> forks.get(i).hasStackOf(prefix.forks.get(i)));
  }

  @Override
  public int hashCode() {
    return unresolved.hashCode();
  }
}
