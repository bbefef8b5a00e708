package dev.thicket.internal.result.rewrite;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A text with some edits made. */
public final class EditedText {
  private final Source source;
  private final List<TextEdit> edits;

  /** Where the text of each edit begins in the result. */
  private final int[] newStarts;

  private final String text;

  /** Makes the edits. The result means nothing if an overlap was reported. */
  public EditedText(Source source, List<TextEdit> unsorted, Problems problems) {
    this.source = source;
    edits = new ArrayList<>(unsorted);
    edits.sort(
        Comparator.comparingInt(TextEdit::start)
            .thenComparingInt(TextEdit::end)
            .thenComparing(TextEdit::placement));
    newStarts = new int[edits.size()];
    StringBuilder out = new StringBuilder();
    TextEdit previous = null;
    for (int i = 0; i < newStarts.length; i++) {
      TextEdit edit = edits.get(i);
      if (previous != null && edit.start() < previous.end()) {
        problems.error(
            edit.cause(), "the edit of this overlaps the edit at " + previous.cause().place());
        continue;
      }
      out.append(source.text(), previous == null ? 0 : previous.end(), edit.start());
      newStarts[i] = out.length();
      out.append(edit.text());
      previous = edit;
    }
    text =
        out.append(source.text(), previous == null ? 0 : previous.end(), source.text().length())
            .toString();
  }

  public String text() {
    return text;
  }

  Source source() {
    return source;
  }

  /** In the order of the text. */
  List<TextEdit> edits() {
    return edits;
  }

  int newStart(int edit) {
    return newStarts[edit];
  }

  int newEnd(int edit) {
    return newStarts[edit] + edits.get(edit).text().length();
  }

  /** The index of the last edit that ends by an offset of the old text, or -1. */
  private int lastEditBy(int oldOffset) {
    int low = 0;
    int high = edits.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edits.get(middle).end() <= oldOffset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** Whether some text is inserted at an offset of the old text. */
  boolean insertsAt(int oldOffset) {
    int edit = lastEditBy(oldOffset);
    return edit >= 0 && edits.get(edit).start() == oldOffset;
  }

  /** Where an offset of the old text has gone. It comes after any text that is inserted there. */
  int newOffset(int oldOffset) {
    int edit = lastEditBy(oldOffset);
    return edit < 0 ? oldOffset : newEnd(edit) + oldOffset - edits.get(edit).end();
  }

  /** The cause of the last edit that begins by an offset of the result, or else of the first. */
  public Span causeAt(int offset) {
    int edit = newStarts.length - 1;
    while (edit > 0 && newStarts[edit] > offset) {
      edit--;
    }
    return edits.get(edit).cause();
  }
}
