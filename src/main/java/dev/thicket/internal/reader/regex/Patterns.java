package dev.thicket.internal.reader.regex;

import dev.thicket.internal.grammar.model.Pattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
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
   * Whether the pattern may match the empty text somewhere. Fragments may make it deep, and share
   * its parts.
   */
  public static boolean matchesEmpty(Pattern pattern) {
    return matchesEmpty(pattern, new BitSet());
  }

  /** The same, given the subpatterns that may. */
  public static boolean matchesEmpty(Pattern pattern, BitSet emptyCalls) {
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
        known.put(pending.pop(), empty >= emptyPartsNeeded(top, emptyCalls));
      }
    }
    return known.getOrDefault(pattern, false);
  }

  /** The parts one after another. */
  public static Pattern sequence(List<Pattern> parts) {
    return parts.size() == 1 ? parts.get(0) : new Pattern.Sequence(List.copyOf(parts));
  }

  /** The patterns directly inside one. */
  public static List<Pattern> partsOf(Pattern pattern) {
    if (pattern instanceof Pattern.Chars) {
      return List.of();
    }
    if (pattern instanceof Pattern.Repeat repeat) {
      return List.of(repeat.body());
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts();
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.branches();
    }
    if (pattern instanceof Pattern.LookAhead lookAhead) {
      return List.of(lookAhead.body());
    }
    if (pattern instanceof Pattern.Capture capture) {
      return List.of(capture.body());
    }
    return pattern instanceof Pattern.CaptureScope scope ? List.of(scope.body()) : List.of();
  }

  private static int emptyPartsNeeded(Pattern pattern, BitSet emptyCalls) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts().size();
    }
    if (pattern instanceof Pattern.Repeat repeat) {
      return repeat.min() == 0 ? 0 : 1;
    }
    if (pattern instanceof Pattern.Chars || pattern instanceof Pattern.Choice) {
      return 1;
    }
    boolean mayReadNothing =
        pattern instanceof Pattern.Anchor
            || pattern instanceof Pattern.LookAhead
            || pattern instanceof Pattern.BackReference
            || (pattern instanceof Pattern.Call call && emptyCalls.get(call.subpattern()));
    return mayReadNothing ? 0 : 1;
  }
}
