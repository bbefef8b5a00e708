package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The repair for when the search finds none. It skips some tokens of the input, and inserts the
 * first tokens of a shortest completion. Of the ways that let the parser go on, it takes the one
 * with the fewest skips and insertions together. Time is linear in what is skipped.
 */
final class SkipRepair {
  private final TokenWalk walk;
  private final ShortestCompletions completions;

  SkipRepair(TokenWalk walk, ShortestCompletions completions) {
    this.walk = walk;
    this.completions = completions;
  }

  /** The repair from the place of an error; null if it gets to the end and cannot complete. */
  @Nullable RepairCandidate from(ReadPlace error) {
    IntList closing = completions.beginning(walk, error.state());
    // The parser after none, one, two and more tokens of the completion.
    List<Prefix> stages = new ArrayList<>();
    for (Prefix stage = error.state().parser(); stage != null; ) {
      stages.add(stage);
      int next = stages.size() - 1;
      stage =
          next < closing.size() ? stage.read(walk.vocabulary.spelling(closing.getInt(next))) : null;
    }
    RepairCandidate best = null;
    int bestCost = Integer.MAX_VALUE;
    RepairCandidate rest = new RepairCandidate(walk, error);
    for (int skipped = 0; skipped < bestCost && rest.next().type() != Lexicon.END; skipped++) {
      for (int inserted = 0; inserted < Math.min(stages.size(), bestCost - skipped); inserted++) {
        boolean mayFit =
            walk.supply.isContextual() || stages.get(inserted).allows(rest.next().type());
        RepairCandidate next =
            skipped + inserted > 0 && mayFit ? insert(rest, closing.subList(0, inserted)) : null;
        if (next != null && canContinue(next.state)) {
          best = next;
          bestCost = skipped + inserted;
        }
      }
      rest = skip(rest);
    }
    return best != null ? best : complete(rest);
  }

  /** The last resort: skips every token from a place on, and completes what came before. */
  @Nullable RepairCandidate toEnd(ReadPlace from) {
    RepairCandidate rest = new RepairCandidate(walk, from);
    while (rest.next().type() != Lexicon.END) {
      rest = skip(rest);
    }
    return complete(rest);
  }

  private static RepairCandidate skip(RepairCandidate from) {
    Interrupts.check();
    return from.delete();
  }

  private @Nullable RepairCandidate complete(RepairCandidate atEnd) {
    IntList completion = completions.whole(atEnd.state.parser());
    RepairCandidate whole = completion == null ? null : insert(atEnd, completion);
    return whole == null ? null : whole.then(RepairStep.keeping(atEnd.next()), whole.state.lexer());
  }

  private static @Nullable RepairCandidate insert(RepairCandidate from, IntList insertions) {
    RepairCandidate result = from;
    for (int i = 0; i < insertions.size() && result != null; i++) {
      result = result.insert(insertions.getInt(i));
    }
    return result;
  }

  /**
   * Whether a few tokens can be read from a state, one of them with text, or all up to the end or
   * invalid text.
   */
  private boolean canContinue(ReadState from) {
    ReadState state = from;
    boolean hasText = false;
    for (int read = 0; state != null; read++) {
      ReadToken token = walk.next(state);
      boolean isEnough =
          read >= RepairRanking.CONFIRMATION
              ? !walk.vocabulary.isLaterPiece(token.type())
              : token.type() == Lexicon.INVALID;
      if (token.type() == Lexicon.END || (hasText && isEnough)) {
        return hasText || state.parser().allows(Lexicon.END);
      }
      hasText |= token.start() < token.end() || walk.supply instanceof FixedTokenList;
      state = walk.read(state, token);
    }
    return false;
  }
}
