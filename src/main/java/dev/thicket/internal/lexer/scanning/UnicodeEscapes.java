package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text with its Unicode escapes translated, and the way back to the offsets of the text as given.
 *
 * <p>An escape is a backslash, one {@code u} or more, and four hexadecimal digits. As in section
 * 3.3 of the Java Language Specification, a backslash begins none if it follows an odd number of
 * backslashes, unless the last of those was itself an escape. Anything else stays as it is.
 */
public final class UnicodeEscapes {
  private static final int DIGITS = 4;

  public final String text;

  /** For each escape, the offset after it: in the translated text, and in the text as given. */
  private final IntArrayList translatedEnds = new IntArrayList();

  private final IntArrayList givenEnds = new IntArrayList();

  private UnicodeEscapes(String given, int first) {
    StringBuilder out = new StringBuilder(given.length());
    int copied = 0;
    for (int at = first; at >= 0; at = next(given, at + 1)) {
      out.append(given, copied, at);
      copied = at;
      if (at == lastGivenEnd() || trailingBackslashes(out) % 2 == 0) {
        copied = digitsStart(given, at) + DIGITS;
        out.append((char) HexFormat.fromHexDigits(given, copied - DIGITS, copied));
        translatedEnds.add(out.length());
        givenEnds.add(copied);
      }
    }
    text = out.append(given, copied, given.length()).toString();
  }

  /** The translation, or null if the text has nothing like an escape, which is quick to tell. */
  public static @Nullable UnicodeEscapes in(String given) {
    int first = next(given, 0);
    return first < 0 ? null : new UnicodeEscapes(given, first);
  }

  /** The length of a text without the beginning of an escape at its end. */
  public static int lengthWithoutOpenEscape(String given) {
    int backslash = given.lastIndexOf('\\');
    if (backslash < 0) {
      return given.length();
    }
    int digits = digitsStart(given, backslash);
    boolean isOpen =
        digits == given.length()
            || (digits > backslash + 1
                && given.length() - digits < DIGITS
                && areHexDigits(given, digits, given.length()));
    return isOpen ? backslash : given.length();
  }

  /** The next backslash from an offset on that has the form of an escape, or -1. */
  private static int next(String given, int from) {
    for (int at = given.indexOf('\\', from); at >= 0; at = given.indexOf('\\', at + 1)) {
      int digits = digitsStart(given, at);
      if (digits > at + 1
          && digits + DIGITS <= given.length()
          && areHexDigits(given, digits, digits + DIGITS)) {
        return at;
      }
    }
    return -1;
  }

  private static int digitsStart(String given, int backslash) {
    int at = backslash + 1;
    while (at < given.length() && given.charAt(at) == 'u') {
      at++;
    }
    return at;
  }

  private static boolean areHexDigits(String given, int from, int to) {
    for (int at = from; at < to; at++) {
      if (!HexFormat.isHexDigit(given.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static int trailingBackslashes(StringBuilder out) {
    int count = 0;
    while (count < out.length() && out.charAt(out.length() - 1 - count) == '\\') {
      count++;
    }
    return count;
  }

  private int lastGivenEnd() {
    return givenEnds.isEmpty() ? -1 : givenEnds.topInt();
  }

  public int toGiven(int offset) {
    return convert(offset, translatedEnds, givenEnds);
  }

  public int toTranslated(int offset) {
    return convert(offset, givenEnds, translatedEnds);
  }

  private static int convert(int offset, IntArrayList from, IntArrayList to) {
    int found = Arrays.binarySearch(from.elements(), 0, from.size(), offset);
    int escape = found >= 0 ? found : -found - 2;
    return escape < 0 ? offset : offset + to.getInt(escape) - from.getInt(escape);
  }

  /** Moves the tokens of the translated text to the text as given. It takes over their arrays. */
  public Tokens toGiven(Tokens tokens) {
    moveAscending(tokens.starts, tokens.count);
    moveAscending(tokens.ends, tokens.count);
    IntList skipped = new IntArrayList(tokens.skipped);
    for (int i = 0; i < skipped.size(); i++) {
      boolean isType = i % 3 == 0;
      skipped.set(i, isType ? skipped.getInt(i) : toGiven(skipped.getInt(i)));
    }
    Map<Integer, String> faults = new HashMap<>();
    tokens.faults.forEach((start, fault) -> faults.put(toGiven(start), fault));
    return new Tokens(tokens.types, tokens.starts, tokens.ends, tokens.count, skipped, faults);
  }

  private void moveAscending(int[] offsets, int count) {
    int escape = 0;
    int shift = 0;
    for (int i = 0; i < count; i++) {
      while (escape < translatedEnds.size() && translatedEnds.getInt(escape) <= offsets[i]) {
        shift = givenEnds.getInt(escape) - translatedEnds.getInt(escape);
        escape++;
      }
      offsets[i] += shift;
    }
  }
}
