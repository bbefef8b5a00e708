package dev.thicket.internal.base.text;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelled one was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** {@code "; did you mean 'x'?"} for the nearest of {@code known}, or nothing if none is near. */
  public static String didYouMean(String name, Collection<String> known) {
    String hint = "";
    int limit = Math.min(3, (name.length() + 1) / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) < limit) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < limit) {
          limit = distance;
          hint = "; did you mean " + quoted(candidate) + "?";
        }
      }
    }
    return hint;
  }

  private static String quoted(String name) {
    return name.startsWith("'") ? name : "'" + name + "'";
  }

  /** Edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
