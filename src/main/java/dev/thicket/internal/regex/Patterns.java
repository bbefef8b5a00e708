package dev.thicket.internal.regex;

import dev.thicket.internal.model.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Makes and inspects patterns. */
public final class Patterns {
  private Patterns() {}

  /** The pattern that matches {@code text} and nothing else. */
  public static Pattern literal(String text, boolean ignoreCase) {
    List<Pattern> parts = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      CodePointSet set = CodePointSet.of(c);
      parts.add((ignoreCase ? set.ignoringCase() : set).toPattern());
    }
    return sequence(parts);
  }

  /** Whether the pattern matches the empty text. */
  public static boolean matchesEmpty(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return !anyIs(false, sequence.parts());
    }
    if (pattern instanceof Pattern.Choice choice) {
      return anyIs(true, choice.branches());
    }
    return pattern instanceof Pattern.Repeat repeat
        && (repeat.min() == 0 || matchesEmpty(repeat.body()));
  }

  static Pattern sequence(List<Pattern> parts) {
    return parts.size() == 1 ? parts.get(0) : new Pattern.Sequence(List.copyOf(parts));
  }

  private static boolean anyIs(boolean matchesEmpty, List<Pattern> patterns) {
    for (Pattern pattern : patterns) {
      if (matchesEmpty(pattern) == matchesEmpty) {
        return true;
      }
    }
    return false;
  }
}
