package dev.thicket.internal.base.text;

import dev.thicket.internal.base.util.IntPairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grammar or an input. Lines end at LF, CR or CRLF, and are indexed when first asked for. */
public final class Source {
  /** Up to this far into a line, a column is counted from its start, and needs no index. */
  private static final int SHORT_LINE = 256;

  private final String name;
  private final String text;
  private final Map<Long, String> tokenTexts;

  /** The offset of each line. Threads that race store equal arrays. */
  private volatile int @Nullable [] lineStarts;

  /** The offset of the second half of each surrogate pair. Threads that race store equal arrays. */
  private volatile int @Nullable [] pairEnds;

  /** A text, with what messages call it: usually a file name. */
  public Source(String name, String text) {
    this(name, text, Map.of());
  }

  private Source(String name, String text, Map<Long, String> tokenTexts) {
    this.name = name;
    this.text = text;
    this.tokenTexts = tokenTexts;
  }

  /** The key of a token's span in the map that {@link #withTokenTexts} takes: {@link IntPairs}. */
  public static long spanKey(int start, int end) {
    return IntPairs.of(start, end);
  }

  /**
   * This source with the texts that lexer actions gave to some of its tokens, by {@link #spanKey}.
   */
  public Source withTokenTexts(Map<Long, String> texts) {
    return texts.isEmpty() ? this : new Source(name, text, texts);
  }

  /** This source after an edit. If it has an index of its lines, that is brought up to date. */
  public Source edited(Replacement edit, String typed) {
    String changed =
        String.join("", text.substring(0, edit.start()), typed, text.substring(edit.oldEnd()));
    Source source = new Source(name, changed);
    int[] old = lineStarts;
    if (old != null) {
      // Whether a line starts at an offset depends on the characters on both sides of it.
      IntArrayList starts = new IntArrayList(old.length + 2);
      starts.addElements(0, old, 0, Math.max(1, countBelow(old, edit.start())));
      for (int at = Math.max(1, edit.start()); at <= edit.newEnd(); at++) {
        char before = changed.charAt(at - 1);
        if (before == '\n' || (before == '\r' && !changed.startsWith("\n", at))) {
          starts.add(at);
        }
      }
      for (int line = countBelow(old, edit.oldEnd() + 1); line < old.length; line++) {
        starts.add(old[line] + edit.shift());
      }
      source.lineStarts = starts.toIntArray();
    }
    return source;
  }

  public boolean hasTokenTexts() {
    return !tokenTexts.isEmpty();
  }

  /** The text of the token at a span: what a lexer action gave it, or else what stands there. */
  public String tokenText(int start, int end) {
    String changed = tokenTexts.isEmpty() ? null : tokenTexts.get(spanKey(start, end));
    return changed != null ? changed : text.substring(start, end);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The 1-based line of a {@code char} offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : ~found;
  }

  /** The 1-based column of a {@code char} offset, in code points. */
  public int column(int offset) {
    int start = lineStart(offset);
    if (offset - start <= SHORT_LINE) {
      return text.codePointCount(start, offset) + 1;
    }
    int[] pairs = pairEnds();
    return offset - start - (countBelow(pairs, offset) - countBelow(pairs, start)) + 1;
  }

  private static int countBelow(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : ~found;
  }

  private int[] pairEnds() {
    int[] known = pairEnds;
    if (known == null) {
      IntArrayList ends = new IntArrayList();
      for (int at = 1; at < text.length(); at++) {
        if (Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at))) {
          ends.add(at);
        }
      }
      known = ends.toIntArray();
      pairEnds = known;
    }
    return known;
  }

  /** The offset of a 1-based line's start, or the length of the text if it has fewer lines. */
  public int startOfLine(int line) {
    int[] starts = lineStarts();
    return line > starts.length ? text.length() : starts[line - 1];
  }

  /** Where the line that holds an offset begins. */
  public int lineStart(int offset) {
    return lineStarts()[line(offset) - 1];
  }

  /** Where the line that holds an offset ends, before its line break. */
  public int lineEnd(int offset) {
    int[] starts = lineStarts();
    int next = line(offset);
    if (next == starts.length) {
      return text.length();
    }
    return starts[next] - (text.startsWith("\r\n", starts[next] - 2) ? 2 : 1);
  }

  private int[] lineStarts() {
    int[] known = lineStarts;
    if (known == null) {
      IntArrayList starts = IntArrayList.of(0);
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        starts.add(at + 1);
      }
      int sorted = starts.size();
      for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
        if (!text.startsWith("\n", at + 1)) {
          starts.add(at + 1);
        }
      }
      if (starts.size() > sorted) {
        starts.sort(null);
      }
      known = starts.toIntArray();
      lineStarts = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source source && name.equals(source.name) && text.equals(source.text);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + text.hashCode();
  }

  @Override
  public String toString() {
    return "Source[" + name + "]";
  }
}
