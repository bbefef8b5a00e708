package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.example.ExampleFinder;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.ShortestPrefixes;
import dev.thicket.internal.analysis.reach.ShortestPrefixes.Failure;
import dev.thicket.internal.analysis.reach.StackGraph;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every state in which an input can fail, with a shortest such input.
 *
 * <p>That is exact where no cell has two actions. Elsewhere one parse may fail while another goes
 * on, which is no error, so each input is tried, and a state is left out if none of its inputs is.
 */
public final class ErrorStates {
  /** How many refused tokens are tried for one that the lexer can make there. */
  private static final int TRIES = 20;

  private final List<ErrorState> found = new ArrayList<>();
  private final LrMachine machine;
  private final ExampleFinder examples;
  private final BitSet pieces;
  private int unconfirmed;

  /** The input's token with the index {@code refused} has no action in the state. */
  public record ErrorState(int state, Example input, int refused) {}

  public ErrorStates(TransitionCosts costs, ShortestPrefixes prefixes, ExampleFinder examples) {
    this.examples = examples;
    machine = costs.machine;
    pieces = machine.table.grammar.model.lexicon().pieces();
    for (int state = 0; state < machine.size(); state++) {
      add(state, prefixes.failures(state).iterator());
    }
  }

  /** In the order of the states. */
  public List<ErrorState> list() {
    return found;
  }

  /** The number of states in which a parse can fail, but no input was found to. */
  public int unconfirmed() {
    return unconfirmed;
  }

  private void add(int state, Iterator<Failure> failures) {
    boolean canFail = failures.hasNext();
    while (failures.hasNext()) {
      Failure failure = failures.next();
      Optional<Example> input = input(failure);
      if (input.isPresent()) {
        found.add(new ErrorState(state, input.get(), failure.prefix().size()));
        return;
      }
    }
    unconfirmed += canFail ? 1 : 0;
  }

  /**
   * An input that fails, as text if possible and otherwise as token names. The pieces of split
   * tokens have no names, so an input with one must be text.
   */
  private Optional<Example> input(Failure failure) {
    Lexicon lexicon = machine.table.grammar.model.lexicon();
    Optional<Example> text =
        failure.prefix().intStream().allMatch(examples::hasText)
            ? inputs(failure, examples::hasText)
                .limit(TRIES)
                .map(examples::text)
                .flatMap(Optional::stream)
                .findFirst()
            : Optional.empty();
    return text.isPresent() || failure.prefix().intStream().anyMatch(pieces::get)
        ? text
        : inputs(failure, any -> true).findFirst().map(types -> Example.named(lexicon, types));
  }

  /** The end of input comes first: an input that just stops is the plainest error. */
  private Stream<IntList> inputs(Failure failure, IntPredicate allowed) {
    IntList prefix = failure.prefix();
    IntStream tokens =
        IntStream.concat(
            failure.tokens().intStream().filter(token -> !readsBadly(token) && allowed.test(token)),
            failure.tokens().intStream().filter(token -> readsBadly(token) && allowed.test(token)));
    if (!machine.table.isDeterministic() || machine.table.lookahead > 1) {
      StackGraph stacks = StackGraph.after(machine, prefix, ErrorSites.budget(prefix.size()));
      tokens = tokens.filter(token -> stacks.read(token).isEmpty());
    }
    return tokens.mapToObj(
        token -> IntArrayList.toList(IntStream.concat(prefix.intStream(), IntStream.of(token))));
  }

  private boolean readsBadly(int token) {
    return machine.exampleRank(token) > machine.exampleRank(Lexicon.END);
  }
}
