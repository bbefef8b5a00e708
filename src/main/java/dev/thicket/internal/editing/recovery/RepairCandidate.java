package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A repair in the making: a parser that is about to read the token at {@code index}, and the edits
 * that brought it there.
 */
record RepairCandidate(Prefix prefix, int index, @Nullable Trail trail) {
  /** The latest edit, and the candidate to which it was made. */
  record Trail(Edit edit, RepairCandidate before) {}

  /** The candidate after one more edit. */
  RepairCandidate then(Edit edit, Prefix next, int nextIndex) {
    return new RepairCandidate(next, nextIndex, new Trail(edit, this));
  }

  /** The edits, in the order of the input. */
  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (Trail link = trail; link != null; link = link.before().trail()) {
      edits.add(link.edit());
    }
    Collections.reverse(edits);
    return edits;
  }

  /**
   * This repair, cut down to its first run of adjacent edits. Edits that come after an unedited
   * token mend further errors, which get their own reports.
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
