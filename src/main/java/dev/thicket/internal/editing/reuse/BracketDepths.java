package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The brackets that each production closes itself, and how many of them are open in each of its
 * states. The tokens alone tell which of these brackets are a pair, so all trees of an input agree
 * on that. The tokens that begin and end an indented block count as brackets.
 */
final class BracketDepths {
  private static final int UNSEEN = -1;

  /** By type: 1 if it opens, -1 if it closes, and otherwise 0. */
  final int[] nesting;

  private final Model model;
  private final int[][] depths;

  BracketDepths(Model model, Brackets brackets) {
    this.model = model;
    nesting = new int[model.lexicon().types().size()];
    for (int type = 0; type < nesting.length; type++) {
      if (brackets.opens(type) && nesting[type] == 0) {
        adopt(family(brackets, type));
      }
    }
    Layout layout = model.lexicon().layout();
    if (layout != null && layout.indent() != TokenType.NONE) {
      int[] blocks = new int[nesting.length];
      blocks[layout.indent()] = 1;
      blocks[layout.dedent()] = -1;
      adopt(blocks);
    }
    depths = new int[model.productions().size()][];
    for (int i = 0; i < depths.length; i++) {
      depths[i] = Objects.requireNonNull(depths(model.productions().get(i), nesting));
    }
  }

  int of(int production, int state) {
    return depths[production][state];
  }

  /** As {@link #nesting}, for the family of one opening bracket. */
  private int[] family(Brackets brackets, int opener) {
    int[] weights = new int[nesting.length];
    for (int type = 0; type < weights.length; type++) {
      if (brackets.family(type) == brackets.family(opener)) {
        weights[type] = brackets.opens(type) ? 1 : -1;
      }
    }
    return weights;
  }

  private void adopt(int[] weights) {
    for (Production production : model.productions()) {
      if (depths(production, weights) == null) {
        return;
      }
    }
    for (int type = 0; type < nesting.length; type++) {
      nesting[type] += weights[type];
    }
  }

  /** The depth of each state, or null if some path is not balanced. */
  private static int @Nullable [] depths(Production production, int[] weights) {
    int[] depths = new int[production.states().size()];
    Arrays.fill(depths, 1, depths.length, UNSEEN);
    IntArrayList work = IntArrayList.of(0);
    while (!work.isEmpty()) {
      int state = work.popInt();
      for (Step step : production.states().get(state)) {
        int depth = depths[state] + (step.kind() == Step.Kind.SHIFT ? weights[step.symbol()] : 0);
        int known = step.kind() == Step.Kind.END ? 0 : depths[step.target()];
        if (depth < 0 || (known != UNSEEN && known != depth)) {
          return null;
        } else if (known == UNSEEN) {
          depths[step.target()] = depth;
          work.push(step.target());
        }
      }
    }
    return depths;
  }
}
