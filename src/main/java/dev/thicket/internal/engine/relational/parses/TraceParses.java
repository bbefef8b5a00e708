package dev.thicket.internal.engine.relational.parses;

import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.relational.best.BestPass;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.engine.relational.packing.CircuitParts;
import dev.thicket.internal.engine.relational.packing.TracePacker;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.engine.relational.value.CommutativePass;
import dev.thicket.internal.engine.relational.value.CountPass;
import dev.thicket.internal.engine.relational.value.NumericPass;
import dev.thicket.internal.engine.relational.value.OrderedPass;
import dev.thicket.internal.result.forest.AmbiguousParts;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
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
    return read(CountPass::count);
  }

  @Override
  public <T> Optional<T> quickValue(Constants<T> constants, ForestInput input) {
    return read(
        circuits ->
            constants.commutes()
                ? CommutativePass.evaluate(circuits, constants)
                : OrderedPass.evaluate(circuits, constants, input));
  }

  @Override
  public Optional<Double> quickNumber(Numeric numeric, Constants<Double> constants) {
    return read(circuits -> NumericPass.evaluate(circuits, numeric, constants));
  }

  @Override
  public Optional<IntList> quickBest(Weighting weighting) {
    return read(circuits -> BestPass.derivation(circuits, weighting));
  }

  @Override
  public Optional<AmbiguousParts> ambiguousParts() {
    return read(CircuitParts::find);
  }

  @Override
  public boolean isDense() {
    return isDense;
  }

  @Override
  public Optional<FlatTree> quickPreferred() {
    return preferred.get();
  }

  @Override
  public PackedForest pack() {
    return TracePacker.pack(trace.get());
  }

  private <T> Optional<T> read(Function<Circuits, Optional<T>> reader) {
    return isDense ? Optional.empty() : Circuits.read(trace.get(), reader);
  }
}
