package dev.thicket.internal.reader.regex;

import dev.thicket.internal.grammar.model.Pattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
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

  /**
   * Whether the pattern matches the empty text. Fragments may make it deep, and share its parts.
   */
  public static boolean matchesEmpty(Pattern pattern) {
    IdentityHashMap<Pattern, Boolean> known = new IdentityHashMap<>();
    Deque<Pattern> pending = new ArrayDeque<>();
    pending.push(pattern);
    while (!pending.isEmpty()) {
      Pattern top = pending.peek();
      List<Pattern> parts = partsOf(top);
      int waiting = pending.size();
      int empty = 0;
      for (Pattern part : parts) {
        Boolean answer = known.get(part);
        if (answer == null) {
          pending.push(part);
        } else if (answer) {
          empty++;
        }
      }
      if (pending.size() == waiting) {
        known.put(pending.pop(), empty >= emptyPartsNeeded(top));
      }
    }
    return known.getOrDefault(pattern, false);
  }

  /** The parts one after another. */
  public static Pattern sequence(List<Pattern> parts) {
    return parts.size() == 1 ? parts.get(0) : new Pattern.Sequence(List.copyOf(parts));
  }

  static List<Pattern> partsOf(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts();
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.branches();
    }
    return pattern instanceof Pattern.Repeat repeat ? List.of(repeat.body()) : List.of();
  }

  private static int emptyPartsNeeded(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts().size();
    }
    return pattern instanceof Pattern.Repeat repeat && repeat.min() == 0 ? 0 : 1;
  }
}
