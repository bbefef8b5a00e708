package dev.thicket.internal.engine.relational.parses;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.result.span.SpanVerdict;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tokens before an error that a table of spans has found. It answers what a message asks about
 * them from tables too, since reading them from the left can cost more than the limit on work. Each
 * further token costs a new table.
 */
public final class SpanPrefix implements Prefix {
  private final SpanVerdict verdict;
  private final Supplier<Prefix> empty;

  /** The prefix before a refused token. Only {@link #shortestRest} asks for the empty prefix. */
  public SpanPrefix(SpanVerdict verdict, Supplier<Prefix> empty) {
    this.verdict = verdict;
    this.empty = empty;
  }

  @Override
  public @Nullable Prefix read(int type) {
    return allows(type) ? new SpanPrefix(verdict.with(type), empty) : null;
  }

  @Override
  public BitSet nextTypes() {
    return verdict.nextTypes();
  }

  @Override
  public IntList holes() {
    return verdict.holes();
  }

  @Override
  public @Nullable IntList shortestRest(ShortestInputs inputs, int depth) {
    return Objects.requireNonNull(empty.get().read(verdict.typesRead()))
        .shortestRest(inputs, depth);
  }

  @Override
  public boolean allows(int type) {
    return verdict.allows(type);
  }
}
