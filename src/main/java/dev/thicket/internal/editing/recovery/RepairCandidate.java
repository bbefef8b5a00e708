package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A repair in the making: the steps taken from a place, and the state after them. */
final class RepairCandidate {
  final ReadPlace site;
  final ReadState state;

  private final TokenWalk walk;
  private final @Nullable RepairStep step;
  private final @Nullable RepairCandidate before;

  /** The next token, once it was asked for. */
  private @Nullable ReadToken next;

  /** A candidate that has done nothing yet. */
  RepairCandidate(TokenWalk walk, ReadPlace site) {
    this.walk = walk;
    this.site = site;
    state = site.state();
    step = null;
    before = null;
    next = site.token();
  }

  private RepairCandidate(RepairCandidate before, @Nullable RepairStep step, ReadState state) {
    this.before = before;
    this.step = step;
    this.state = state;
    walk = before.walk;
    site = before.site;
  }

  ReadToken next() {
    ReadToken token = next != null ? next : walk.next(state);
    next = token;
    return token;
  }

  /** This candidate after a step, or none, that leaves the lexer in another state. */
  RepairCandidate then(@Nullable RepairStep taken, LexerState lexer) {
    return new RepairCandidate(this, taken, state.withLexer(lexer));
  }

  /** After the next token is read; null if the parser refuses it. */
  @Nullable RepairCandidate keep() {
    ReadState after = walk.read(state, next());
    return after == null ? null : new RepairCandidate(this, RepairStep.keeping(next()), after);
  }

  /** After a token is inserted; null if the parser refuses it. */
  @Nullable RepairCandidate insert(int type) {
    ReadState after = walk.insert(state, type);
    return after == null
        ? null
        : new RepairCandidate(this, RepairStep.insertion(type, site.token().start()), after);
  }

  /** After the next token is deleted. It must not be the end of input. */
  RepairCandidate delete() {
    walk.steps++;
    ReadToken first = next();
    ReadToken last = first;
    for (int left = walk.vocabulary.width(first.type()) - 1; left > 0; left--) {
      last = walk.supply.next(last.after(), null);
    }
    int type = walk.vocabulary.wholeType(first.type());
    return then(
        RepairStep.deletion(type, first.start(), last.end(), first.skipped()),
        walk.supply.delete(state.lexer(), type, last));
  }

  /**
   * After some text is deleted that the layout does not see. If it ends a line or a block, it does
   * so before that text, which thus stays out of the nodes that end there.
   *
   * @param after the lexer after the text
   */
  @Nullable RepairCandidate overlooking(List<RepairStep> deletions, LexerState after) {
    IntList skipped = new IntArrayList();
    deletions.forEach(deletion -> skipped.addAll(deletion.skipped()));
    RepairCandidate result = then(null, after);
    int offset = state.offset();
    while (walk.vocabulary.isLineEnding(result.next())) {
      ReadToken ending = result.next();
      ReadState read = walk.read(result.state, ending);
      if (read == null) {
        return null;
      }
      skipped.addAll(ending.skipped());
      RepairStep kept =
          new RepairStep(RepairStep.Action.KEEP, ending.type(), offset, offset, IntList.of());
      result = new RepairCandidate(result, kept, read);
    }
    for (int i = 0; i < deletions.size(); i++) {
      RepairStep one = deletions.get(i);
      RepairStep deletion =
          RepairStep.deletion(one.type(), one.start(), one.end(), i == 0 ? skipped : IntList.of());
      result = new RepairCandidate(result, deletion, result.state);
    }
    return result;
  }

  /** Whether its last step is an insertion. */
  boolean hasInserted() {
    return step != null && step.action() == RepairStep.Action.INSERT;
  }

  /** Whether it has read the end of input. */
  boolean isComplete() {
    return step != null && step.type() == Lexicon.END;
  }

  /** The steps, in the order of the input. */
  List<RepairStep> steps() {
    List<RepairStep> steps = new ArrayList<>();
    for (RepairCandidate link = this; link != null; link = link.before) {
      if (link.step != null) {
        steps.add(link.step);
      }
    }
    Collections.reverse(steps);
    return steps;
  }

  /**
   * This repair, cut down to its first run of adjacent edits. Edits that come after an unedited
   * token mend further errors, which get their own reports.
   */
  RepairCandidate firstRun() {
    RepairCandidate run = this;
    for (RepairCandidate link = this; link.before != null; link = link.before) {
      RepairStep earlier = link.before.step;
      if (link.step != null && isKept(link.step) && earlier != null && !isKept(earlier)) {
        run = link.before;
      }
    }
    return run;
  }

  private static boolean isKept(RepairStep step) {
    return step.action() == RepairStep.Action.KEEP;
  }
}
