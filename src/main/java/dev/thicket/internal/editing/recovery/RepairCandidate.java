package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A repair in the making: a parser that is about to read the token with an index, and the edits
 * that brought it there.
 */
record RepairCandidate(Prefix prefix, int index, @Nullable Trail trail) {
  /** The latest edit, and the candidate to which it was made. */
  record Trail(Edit edit, RepairCandidate before) {}

  /** After one more edit. */
  RepairCandidate then(Edit edit, Prefix next, int nextIndex) {
    return new RepairCandidate(next, nextIndex, new Trail(edit, this));
  }

  /** In the order of the input. */
  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (Trail link = trail; link != null; link = link.before().trail()) {
      edits.add(link.edit());
    }
    Collections.reverse(edits);
    return edits;
  }

  /**
   * This repair without the edits that come after a token was read again. Those mend further
   * errors, which deserve their own reports.
   */
  RepairCandidate firstRun(RepairVocabulary vocabulary, int[] types) {
    RepairCandidate run = this;
    for (Trail link = trail; link != null; link = link.before().trail()) {
      Trail earlier = link.before().trail();
      if (earlier != null) {
        int token = earlier.edit().token();
        int next = token + (earlier.edit().isDeletion() ? vocabulary.width(types[token]) : 0);
        run = next < link.edit().token() ? link.before() : run;
      }
    }
    return run;
  }
}
