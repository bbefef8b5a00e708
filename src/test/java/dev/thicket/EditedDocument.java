package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A document that is held to a fresh {@code recover} after each edit. */
final class EditedDocument {
  private static final Pattern PLAIN_LINE = Pattern.compile("(?m)^[^(){}\\n]*\\n");

  private final Grammar grammar;
  Document document;

  EditedDocument(Grammar grammar, String text) {
    this.grammar = grammar;
    document = grammar.open(text);
    assertFresh("opening");
  }

  void edit(int start, int end, String typed) {
    Document old = document;
    document = old.edit(start, end, typed);
    String edit = "putting \"" + typed + "\" from " + start + " to " + end + " in\n" + old.text();
    assertFresh(edit);
    assertRanges(old, start, end, start + typed.length(), edit);
  }

  /** Types a word, deletes or copies some text, or does one of those and takes it back. */
  void editAtRandom(Random random, List<String> words) {
    String text = document.text();
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + List.of(0, 0, 1, 1, 3, 30).get(random.nextInt(6)));
    int from = random.nextInt(text.length() + 1);
    String typed =
        switch (random.nextInt(6)) {
          case 0, 1 -> "";
          case 2 -> text.substring(from, Math.min(text.length(), from + random.nextInt(40)));
          default -> words.get(random.nextInt(words.size()));
        };
    edit(start, end, typed);
    if (document.errors().size() > random.nextInt(4)) {
      edit(start, start + typed.length(), text.substring(start, end));
    }
  }

  /** Deletes, adds or replaces a line that has no bracket, which seldom makes an error. */
  void editLine(Random random) {
    String text = document.text();
    List<MatchResult> lines = PLAIN_LINE.matcher(text).results().toList();
    if (!lines.isEmpty()) {
      MatchResult line = lines.get(random.nextInt(lines.size()));
      String other = lines.get(random.nextInt(lines.size())).group();
      int kind = random.nextInt(3);
      edit(line.start(), kind == 0 ? line.start() : line.end(), kind == 1 ? "" : other);
    }
  }

  private void assertFresh(String edit) {
    Recovery fresh = grammar.recover(document.text());
    assertThat(shown(document.errors())).as("after %s", edit).isEqualTo(shown(fresh.errors()));
    assertThat(shown(document.tree())).as("after %s", edit).isEqualTo(shown(fresh.tree()));
    int end = 0;
    for (Token token : document.tokens()) {
      if (token.start() < end || !document.text().startsWith(token.text(), token.start())) {
        throw new AssertionError(token + " is out of place after " + edit);
      }
      end = token.end();
    }
  }

  private static String shown(List<Recovery.Fault> errors) {
    return errors.stream()
        .map(e -> List.of(e, e.found(), e.expected(), e.deleted(), e.inserted()) + "\n")
        .toList()
        .toString();
  }

  private static String shown(Tree tree) {
    StringBuilder out = new StringBuilder();
    Cursor at = tree.cursor();
    do {
      out.append(at.depth())
          .append(' ')
          .append(kind(at))
          .append(at.isMissing() ? " missing " : " ");
      out.append(at.start()).append('-').append(at.end());
      out.append(at.isToken() ? at.tree().skippedBefore() : "").append('\n');
    } while (at.next());
    return out.toString();
  }

  private static String kind(Cursor at) {
    return at.field() + "=" + at.name() + "#" + at.label();
  }

  /** A token that is not in a changed range, nor at the edit, has its old path from the root. */
  private void assertRanges(Document old, int start, int oldEnd, int newEnd, String edit) {
    Map<Document.Range, List<String>> before = paths(old.tree());
    List<Document.Range> changed = document.changedRanges();
    paths(document.tree())
        .forEach(
            (token, path) -> {
              boolean isExcused =
                  (token.end() >= start && token.start() <= newEnd)
                      || changed.stream()
                          .anyMatch(it -> it.start() <= token.start() && token.end() <= it.end());
              int shift = token.start() > start ? oldEnd - newEnd : 0;
              Document.Range was = new Document.Range(token.start() + shift, token.end() + shift);
              if (!isExcused && !path.equals(before.get(was))) {
                throw new AssertionError(token + " is not in " + changed + " after " + edit);
              }
            });
  }

  private static Map<Document.Range, List<String>> paths(Tree tree) {
    Map<Document.Range, List<String>> paths = new HashMap<>();
    List<String> path = new ArrayList<>();
    for (Cursor at = tree.cursor(); at.next(); ) {
      path.subList(at.depth() - 1, path.size()).clear();
      path.add(kind(at));
      if (at.isToken() && at.start() < at.end()) {
        paths.put(new Document.Range(at.start(), at.end()), List.copyOf(path));
      }
    }
    return paths;
  }
}
