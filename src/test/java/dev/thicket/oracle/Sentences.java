package dev.thicket.oracle;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;

/** Random sentences of a model, as token types, and their mutations. */
public final class Sentences {
  private static final int NEVER = 1 << 20;

  private final Model model;
  private final Random random;

  /** For each production and state, the fewest steps that finish it. */
  private final int[][] costs;

  private int stepsLeft;

  public Sentences(Model model, long seed) {
    this.model = model;
    random = new Random(seed);
    costs = new int[model.productions().size()][];
    for (int production = 0; production < costs.length; production++) {
      costs[production] = new int[model.productions().get(production).states().size()];
      Arrays.fill(costs[production], NEVER);
    }
    for (boolean fell = true; fell; ) {
      fell = false;
      for (int production = 0; production < costs.length; production++) {
        for (int state = 0; state < costs[production].length; state++) {
          for (Step step : model.productions().get(production).states().get(state)) {
            fell |= cost(production, step) < costs[production][state];
            costs[production][state] = Math.min(costs[production][state], cost(production, step));
          }
        }
      }
    }
  }

  private int cost(int production, Step step) {
    if (step.kind() == Step.Kind.END) {
      return 1;
    }
    int child = step.kind() == Step.Kind.CALL ? NEVER : 0;
    if (step.kind() == Step.Kind.CALL) {
      for (int callee : model.nonterminals().get(step.symbol()).productions()) {
        child = Math.min(child, costs[callee][0]);
      }
    }
    return 1 + child + costs[production][step.target()];
  }

  /** A derivation of up to so many free choices, then the shortest way out; empty if none. */
  public IntList next(int choices) {
    IntList sentence = new IntArrayList();
    stepsLeft = random.nextInt(choices + 1);
    if (!model.productions().isEmpty()) {
      derive(Model.START, sentence);
    }
    return sentence;
  }

  private void derive(int nonterminal, IntList out) {
    int index = choose(model.nonterminals().get(nonterminal).productions(), p -> costs[p][0]);
    Production production = model.productions().get(index);
    for (int state = 0; state >= 0; ) {
      Step step = choose(production.states().get(state), each -> cost(index, each));
      if (step.kind() == Step.Kind.SHIFT) {
        out.add(step.symbol());
      } else if (step.kind() == Step.Kind.CALL) {
        derive(step.symbol(), out);
      }
      state = step.target();
    }
  }

  private <T> T choose(List<T> options, ToIntFunction<T> cost) {
    if (options.size() > 1 && stepsLeft-- > 0) {
      return options.get(random.nextInt(options.size()));
    }
    int least = options.stream().mapToInt(cost).min().orElseThrow();
    List<T> best = options.stream().filter(option -> cost.applyAsInt(option) == least).toList();
    return best.get(random.nextInt(best.size()));
  }

  /** With one token removed, inserted or replaced; a new token is one of those allowed. */
  public IntList mutate(IntList sentence, IntList allowed) {
    IntList mutant = new IntArrayList(sentence);
    int place = random.nextInt(sentence.size() + 1);
    boolean removes = place < sentence.size() && random.nextInt(3) > 0;
    if (removes) {
      mutant.removeInt(place);
    }
    if (!removes || random.nextBoolean()) {
      mutant.add(place, allowed.getInt(random.nextInt(allowed.size())));
    }
    return mutant;
  }
}
