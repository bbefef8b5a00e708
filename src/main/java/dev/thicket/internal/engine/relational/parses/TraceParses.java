package dev.thicket.internal.engine.relational.parses;

import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.relational.count.CountPass;
import dev.thicket.internal.engine.relational.packing.TracePacker;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.tree.FlatTree;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** The trees of an input that the relational engine has accepted. */
public final class TraceParses implements Parses {
  private final Supplier<Trace> trace;
  private final boolean isDense;
  private final Supplier<Optional<FlatTree>> preferred;

  /**
   * Takes what the forward pass has found.
   *
   * @param trace is asked once for each question that needs it, and may build it the first time
   * @param isDense whether the input was too ambiguous for the memo, so that its trace is costly
   * @param preferred gives the preferred tree, unless that takes the packed forest
   */
  public TraceParses(
      Supplier<Trace> trace, boolean isDense, Supplier<Optional<FlatTree>> preferred) {
    this.trace = trace;
    this.isDense = isDense;
    this.preferred = preferred;
  }

  @Override
  public Optional<BigInteger> quickCount() {
    return isDense ? Optional.empty() : CountPass.count(trace.get());
  }

  @Override
  public Optional<FlatTree> quickPreferred() {
    return preferred.get();
  }

  @Override
  public PackedForest pack() {
    return TracePacker.pack(trace.get());
  }
}
