package dev.thicket.internal.base.text;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes characters for a reader: visible ASCII in quotes, and the rest as ABNF has them. */
public final class CharacterNames {
  private CharacterNames() {}

  /**
   * A name for each range of a set, such as {@code '+'}, {@code '0'-'9'}, {@code LF} or {@code
   * %x80-FF}. A range of two characters gets a name for each.
   *
   * @param ranges ascending pairs of a first code point and the one after the last
   */
  public static List<String> of(IntList ranges) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i += 2) {
      int first = ranges.getInt(i);
      int last = ranges.getInt(i + 1) - 1;
      if (last - first < 2) {
        for (int c = first; c <= last; c++) {
          names.add(of(c));
        }
      } else if (isVisible(first) && isVisible(last)) {
        names.add(of(first) + "-" + of(last));
      } else {
        names.add("%x" + hex(first) + "-" + hex(last));
      }
    }
    return names;
  }

  private static String of(int c) {
    return switch (c) {
      case '\t' -> "HTAB";
      case '\n' -> "LF";
      case '\r' -> "CR";
      case ' ' -> "SP";
      case '\'' -> "\"'\"";
      default -> isVisible(c) ? "'" + (char) c + "'" : "%x" + hex(c);
    };
  }

  private static boolean isVisible(int c) {
    return c > ' ' && c <= '~';
  }

  private static String hex(int c) {
    return (c < 0x10 ? "0" : "") + Integer.toHexString(c).toUpperCase(Locale.ROOT);
  }
}
