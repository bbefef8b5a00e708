package dev.thicket.internal.editing.recovery;

/**
 * A state that a recovery has passed, and from which it can read again. It is right after a repair,
 * or after a token that has text.
 *
 * @param saved the state, with the offset that it had in the text where it was reached, and the
 *     misfits since the checkpoint before
 * @param offset the offset of the state in this text
 * @param leaf the number of leaves before it
 * @param skipped the number of integers in the list of skipped tokens before it
 * @param horizon what was decided since the checkpoint before looked at no text from here on
 * @param credit the steps that the searches for repairs have left
 */
public record Checkpoint(
    ReadState saved, int offset, int leaf, int skipped, int horizon, int credit, Kind kind) {
  /** What a checkpoint is good for, besides reading again. */
  enum Kind {
    /** It is at the start or right after a repair. No later repair reaches back beyond it. */
    FLOOR,

    /** Only the text after it, and the places that repairs look back to, decide what follows. */
    SETTLED,

    /** Nothing else. */
    UNSETTLED
  }

  /** The state in this text, with its count of misfits set to a number. */
  ReadState state(int misfits) {
    return new ReadState(
        saved.lexer().shifted(offset - saved.offset()),
        saved.parser(),
        saved.lines().recounted(misfits));
  }

  Checkpoint shifted(int chars, int leaves, int skippedInts) {
    return new Checkpoint(
        saved, offset + chars, leaf + leaves, skipped + skippedInts, horizon + chars, credit, kind);
  }
}
