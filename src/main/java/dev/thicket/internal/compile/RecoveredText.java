package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.editing.recovery.RepairedInput;
import dev.thicket.internal.editing.reuse.ChangedRanges;
import dev.thicket.internal.editing.reuse.Reparser.Reparsed;
import dev.thicket.internal.editing.reuse.TokenChange;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Function;

/**
 * A text with its repairs and its tree.
 *
 * @param changed the start and the end of each range in which the last edit changed the tree
 */
public record RecoveredText(RepairedInput input, FlatTree tree, IntList changed) {
  /**
   * Parses a repaired input.
   *
   * @param parser gives the tree of a sentence in the text
   */
  public static RecoveredText of(RepairedInput input, Function<Tokens, FlatTree> parser) {
    FlatTree tree = RepairedInput.parse(input.leaves(), input.missing(), parser);
    return new RecoveredText(input, tree, IntList.of());
  }

  /** As {@link #of}, for the input that an edit of this text has made. */
  public RecoveredText edited(
      ErrorReporter errors,
      Replacement edit,
      Source source,
      RepairedInput now,
      Function<Tokens, FlatTree> parser) {
    TokenChange change =
        TokenChange.between(input.leaves(), now.leaves(), edit, now.sameBefore(), now.sameAfter());
    Reparsed reparsed =
        errors.reparser().reparse(tree, input.leaves().types, change, source, now, parser);
    return new RecoveredText(
        now, reparsed.tree(), ChangedRanges.between(tree, reparsed, change, edit));
  }
}
