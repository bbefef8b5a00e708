package dev.thicket.internal.result.rewrite;

import dev.thicket.internal.base.text.Escapes;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints edits as a unified diff. The edits say where the changes are, so no search for them is
 * needed. As in {@code diff} and {@code patch}, a line ends only at a line feed.
 */
public final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** Old lines, from one up to another, and the lines in their place. */
  private record Change(int from, int to, List<String> added) {}

  private final EditedText edited;
  private final List<String> lines;
  private final List<Change> changes = new ArrayList<>();

  private UnifiedDiff(EditedText edited) {
    this.edited = edited;
    lines = lines(edited.source().text());
  }

  /** The diff, which is empty if the edits change nothing. */
  public static String of(EditedText edited) {
    UnifiedDiff diff = new UnifiedDiff(edited);
    diff.findChanges();
    return diff.print();
  }

  /** Widens each edit to whole lines, and joins those that then touch. */
  private void findChanges() {
    String old = edited.source().text();
    List<TextEdit> edits = edited.edits();
    int line = 0;
    int start = 0;
    for (int i = 0; i < edits.size(); i++) {
      for (;
          start < old.length()
              && lines.get(line).endsWith("\n")
              && start + lines.get(line).length() <= edits.get(i).start();
          line++) {
        start += lines.get(line).length();
      }
      int newStart = edited.newStart(i) - (edits.get(i).start() - start);
      int end = endOfLine(old, edits.get(i).end());
      while (i + 1 < edits.size() && edits.get(i + 1).start() <= end) {
        i++;
        end = edits.get(i).end() < end ? end : endOfLine(old, edits.get(i).end());
      }
      int newEnd = edited.newEnd(i) + (end - edits.get(i).end());
      addChanges(
          line,
          line + lines(old.substring(start, end)).size(),
          lines(edited.text().substring(newStart, newEnd)));
    }
  }

  /** Leaves out the lines that stay the same at either end, or anywhere if none comes or goes. */
  private void addChanges(int from, int to, List<String> added) {
    int head = 0;
    int tail = 0;
    int most = Math.min(to - from, added.size());
    while (head < most && lines.get(from + head).equals(added.get(head))) {
      head++;
    }
    while (head + tail < most
        && lines.get(to - 1 - tail).equals(added.get(added.size() - 1 - tail))) {
      tail++;
    }
    int first = head;
    for (int i = head; to - from == added.size() && i < added.size() - tail; i++) {
      if (lines.get(from + i).equals(added.get(i))) {
        add(from + first, from + i, added.subList(first, i));
        first = i + 1;
      }
    }
    add(from + first, to - tail, added.subList(first, added.size() - tail));
  }

  private void add(int from, int to, List<String> added) {
    if (from < to || !added.isEmpty()) {
      changes.add(new Change(from, to, added));
    }
  }

  private String print() {
    String name = Escapes.forTerminal(edited.source().name());
    String header =
        name.contains(" ") ? name + "\t" : name; // A tab tells patch where the name ends.
    StringBuilder out =
        new StringBuilder(changes.isEmpty() ? "" : "--- " + header + "\n+++ " + header + "\n");
    int growth = 0;
    for (int first = 0, next; first < changes.size(); first = next) {
      next = first + 1;
      while (next < changes.size()
          && changes.get(next).from() - changes.get(next - 1).to() <= 2 * CONTEXT) {
        next++;
      }
      growth += printHunk(changes.subList(first, next), growth, out);
    }
    return out.toString();
  }

  /** Prints a hunk after others that have added some lines, and returns how many it adds. */
  private int printHunk(List<Change> hunk, int earlierGrowth, StringBuilder out) {
    int from = Math.max(0, hunk.get(0).from() - CONTEXT);
    int to = Math.min(lines.size(), hunk.get(hunk.size() - 1).to() + CONTEXT);
    int growth =
        hunk.stream()
            .mapToInt(change -> change.added().size() - (change.to() - change.from()))
            .sum();
    out.append("@@ -").append(range(from, to - from));
    out.append(" +").append(range(from + earlierGrowth, to - from + growth)).append(" @@\n");
    int line = from;
    for (Change change : hunk) {
      printLines(' ', lines.subList(line, change.from()), out);
      printLines('-', lines.subList(change.from(), change.to()), out);
      printLines('+', change.added(), out);
      line = change.to();
    }
    printLines(' ', lines.subList(line, to), out);
    return growth;
  }

  /** An empty range is named by the line before it. */
  private static String range(int from, int count) {
    return (count == 0 ? from : from + 1) + "," + count;
  }

  private static void printLines(char mark, List<String> some, StringBuilder out) {
    for (String line : some) {
      out.append(mark)
          .append(line)
          .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }

  private static int endOfLine(String text, int offset) {
    int feed = text.indexOf('\n', offset);
    return feed < 0 ? text.length() : feed + 1;
  }

  /** The lines of a text, each with its line feed. */
  private static List<String> lines(String text) {
    List<String> found = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfLine(text, start);
      found.add(text.substring(start, end));
    }
    return found;
  }
}
