package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.base.util.Bisection;
import dev.thicket.internal.editing.recovery.Checkpoint.Kind;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recovery can take over from that of the text before an edit.
 *
 * <p>It resumes at the last checkpoint before which nothing has looked at the edited text. It may
 * stop at a checkpoint after the edit if its state is the old one again, and no old repair has
 * looked back beyond that. In both cases a run over the whole new text would decide as the old one
 * did, since it would see the same.
 */
final class Resumption {
  /** A pattern may look back one code point, which is at most this many characters. */
  private static final int LOOK_BEHIND = 2;

  private final RepairedInput old;
  private final String text;
  private final Replacement edit;
  private final boolean readsEscapes;

  /** The index of the old checkpoint at which the run resumes. */
  private final int resumed;

  /** For a text that is read for the first time. */
  Resumption(Checkpoint start) {
    old = new RepairedInput(LeafDraft.NONE, List.of(), List.of(start), 0, 0);
    text = "";
    edit = new Replacement(0, 0, 0);
    readsEscapes = false;
    resumed = 0;
  }

  /** For the text that an edit has made. */
  Resumption(RepairedInput old, String text, Replacement edit, boolean readsEscapes) {
    this.old = old;
    this.text = text;
    this.edit = edit;
    this.readsEscapes = readsEscapes;
    int untouched = edit.start();
    while (readsEscapes && untouched > 0 && mayBeInEscape(text.charAt(untouched - 1))) {
      untouched--;
    }
    List<Checkpoint> all = old.checkpoints();
    int last = 0;
    for (int i = 1; i < all.size() && all.get(i).horizon() <= untouched; i++) {
      last = all.get(i).kind() == Kind.SETTLED ? i : last;
    }
    resumed = last;
  }

  private static boolean mayBeInEscape(char c) {
    return c == '\\' || c == 'u' || HexFormat.isHexDigit(c);
  }

  List<Checkpoint> checkpointsBefore() {
    List<Checkpoint> before = new ArrayList<>(old.checkpoints().size() + 4);
    before.addAll(old.checkpoints().subList(0, resumed + 1));
    return before;
  }

  List<Fix> fixesBefore() {
    return new ArrayList<>(old.fixes().subList(0, firstFixFrom(old.checkpoints().get(resumed))));
  }

  LeafDraft leavesBefore() {
    Checkpoint from = old.checkpoints().get(resumed);
    return new LeafDraft(old.leaves(), from.leaf(), from.skipped());
  }

  private int firstFixFrom(Checkpoint checkpoint) {
    return Bisection.lastUpTo(
            old.fixes().size(), i -> old.fixes().get(i).leaf(), checkpoint.leaf() - 1)
        + 1;
  }

  /** The next offset of the new text at which an old checkpoint lies after the edit. */
  int nextMeeting(int offset) {
    int next = lastCheckpointUpTo(Math.max(offset, edit.newEnd() + LOOK_BEHIND)) + 1;
    return next < old.checkpoints().size()
        ? old.checkpoints().get(next).offset() + edit.shift()
        : Integer.MAX_VALUE;
  }

  private int lastCheckpointUpTo(int offset) {
    List<Checkpoint> all = old.checkpoints();
    return Bisection.lastUpTo(all.size(), i -> all.get(i).offset(), offset - edit.shift());
  }

  /** The whole input, if all after the last new checkpoint is as it was; otherwise null. */
  @Nullable RepairedInput join(LeafDraft leaves, List<Fix> fixes, List<Checkpoint> checkpoints) {
    Checkpoint now = checkpoints.get(checkpoints.size() - 1);
    if (now.kind() != Kind.SETTLED || now.offset() <= edit.newEnd() + LOOK_BEHIND) {
      return null;
    }
    int index = lastCheckpointUpTo(now.offset());
    while (index > 0
        && old.checkpoints().get(index).kind() != Kind.SETTLED
        && old.checkpoints().get(index - 1).offset() == old.checkpoints().get(index).offset()) {
      index--;
    }
    Checkpoint then = old.checkpoints().get(index);
    if (then.kind() != Kind.SETTLED
        || then.offset() + edit.shift() != now.offset()
        || then.credit() != now.credit()
        || looksBackToEdit(now.offset())) {
      return null;
    }
    int firstFix = firstFixFrom(then);
    if ((firstFix < old.fixes().size() && old.fixes().get(firstFix).oldestLeaf() < then.leaf())
        || !then.shifted(edit.shift(), 0, 0).state(0).equals(now.state(0))) {
      return null;
    }
    int moreLeaves = now.leaf() - then.leaf();
    for (Fix fix : old.fixes().subList(firstFix, old.fixes().size())) {
      fixes.add(fix.shifted(edit.shift(), moreLeaves));
    }
    for (int i = index + 1; i < old.checkpoints().size(); i++) {
      checkpoints.add(
          old.checkpoints()
              .get(i)
              .shifted(edit.shift(), moreLeaves, now.skipped() - then.skipped()));
    }
    Tokens all = leaves.finish(then.leaf(), then.skipped(), edit.shift());
    return new RepairedInput(
        all, fixes, checkpoints, leaves.kept, old.leaves().count - then.leaf());
  }

  /**
   * Whether the text after an offset may be read in the light of the edited text. Indentation is
   * measured backwards over white space, and an escape depends on the backslashes before it.
   */
  private boolean looksBackToEdit(int offset) {
    int at = offset - 1;
    while (at >= edit.newEnd()
        && (Character.isWhitespace(text.charAt(at))
            || (readsEscapes && mayBeInEscape(text.charAt(at))))) {
      at--;
    }
    return at < edit.newEnd();
  }

  /** The whole input, once the run has come to its end. */
  RepairedInput finish(LeafDraft leaves, List<Fix> fixes, List<Checkpoint> checkpoints) {
    Tokens all = leaves.finish(old.leaves().count, old.leaves().skipped.size(), 0);
    return new RepairedInput(all, fixes, checkpoints, leaves.kept, 0);
  }
}
