package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a messages file, as docs/conflicts.md defines them.
 *
 * @param lastComments those after the last entry
 */
record MessageFile(List<Entry> entries, List<String> lastComments) {
  static final String INPUT = "input";
  static final String QUOTED = "quoted";
  static final String TOKENS = "tokens";
  static final String MESSAGE = "message";

  /** Begins a comment that Thicket wrote, and writes anew each time. */
  static final String GENERATED = "##";

  private static final List<String> KEYS = List.of(INPUT, QUOTED, TOKENS, MESSAGE);
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");

  /** A key and a value, with the author's comments above them. */
  record Line(List<String> comments, String key, String value, Span span) {
    @Override
    public String toString() {
      return (key + ": " + value).strip();
    }
  }

  /** At least one example, and their message, which is empty until the author writes it. */
  record Entry(List<Line> examples, Line message) {}

  static MessageFile read(Source source, Problems problems) {
    List<Entry> entries = new ArrayList<>();
    List<Line> examples = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    for (Matcher match = LINE.matcher(source.text()); match.find(); ) {
      String text = match.group().strip();
      if (text.isEmpty() || text.startsWith(GENERATED)) {
        continue;
      } else if (text.startsWith("#")) {
        comments.add(text);
        continue;
      }
      Line line = line(comments, text, new Span(source, match.start(), match.end()), problems);
      comments = new ArrayList<>();
      if (!line.key().equals(MESSAGE)) {
        examples.add(line);
      } else if (examples.isEmpty()) {
        problems.error(line.span(), "this message has no example; put an 'input:' line before it");
      } else {
        entries.add(new Entry(examples, line));
        examples = new ArrayList<>();
      }
    }
    if (!examples.isEmpty() && KEYS.contains(examples.get(examples.size() - 1).key())) {
      problems.error(
          examples.get(0).span(), "this example has no message; put a 'message:' line after it");
    }
    return new MessageFile(entries, comments);
  }

  private static Line line(List<String> comments, String text, Span span, Problems problems) {
    int colon = text.indexOf(':');
    String key = colon < 0 ? "" : text.substring(0, colon);
    if (!KEYS.contains(key)) {
      problems.error(
          span,
          "expected 'input:', 'quoted:', 'tokens:', 'message:' or '#' to begin the line"
              + Suggestions.didYouMean(key, KEYS));
    }
    return new Line(comments, key, text.substring(colon + 1).strip(), span);
  }
}
