package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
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

  /** The value of each ASCII character as a hexadecimal digit, or -1. */
  private static final byte[] HEX_VALUES = new byte[128];

  static {
    for (char c = 0; c < HEX_VALUES.length; c++) {
      HEX_VALUES[c] = (byte) Character.digit(c, 16);
    }
  }

  public final String text;

  /** For each escape, the offset after it: in the translated text, and in the text as given. */
  private int[] translatedEnds = new int[8];

  private int[] givenEnds = new int[translatedEnds.length];
  private int escapeCount;

  private UnicodeEscapes(String given, int first) {
    char[] chars = given.toCharArray();
    int length = first;
    int at = first;
    while (at < chars.length) {
      int end = trailingBackslashes(chars, length) % 2 == 0 ? translateRun(chars, at, length) : at;
      length = end > at ? translatedEnds[escapeCount - 1] : length;
      int next = next(given, Math.max(end, at + 1));
      at = next < 0 ? chars.length : next;
      System.arraycopy(chars, end, chars, length, at - end);
      length += at - end;
    }
    text = new String(chars, 0, length);
  }

  /**
   * Translates the escapes that stand side by side at an offset, as they do in tables of
   * characters, into an earlier part of the same array. Returns where they end.
   */
  private int translateRun(char[] chars, int from, int to) {
    int at = from;
    for (int length = to; at + 1 < chars.length && chars[at] == '\\' && chars[at + 1] == 'u'; ) {
      int digits = at + 2;
      while (digits < chars.length && chars[digits] == 'u') {
        digits++;
      }
      int value = digits + DIGITS <= chars.length ? hexValue(chars, digits) : -1;
      if (value < 0) {
        break;
      }
      chars[length++] = (char) value;
      at = digits + DIGITS;
      addEscape(length, at);
    }
    return at;
  }

  /** The value of four hexadecimal digits; negative if one of them is none. */
  private static int hexValue(char[] chars, int from) {
    return hexValue(chars[from]) << 12
        | hexValue(chars[from + 1]) << 8
        | hexValue(chars[from + 2]) << 4
        | hexValue(chars[from + 3]);
  }

  private static int hexValue(char digit) {
    return digit < HEX_VALUES.length ? HEX_VALUES[digit] : -1;
  }

  private void addEscape(int translatedEnd, int givenEnd) {
    if (escapeCount == givenEnds.length) {
      translatedEnds = Arrays.copyOf(translatedEnds, 2 * escapeCount);
      givenEnds = Arrays.copyOf(givenEnds, 2 * escapeCount);
    }
    translatedEnds[escapeCount] = translatedEnd;
    givenEnds[escapeCount++] = givenEnd;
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
      if (hexValue(given.charAt(at)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static int trailingBackslashes(char[] chars, int length) {
    int count = 0;
    while (count < length && chars[length - 1 - count] == '\\') {
      count++;
    }
    return count;
  }

  public int toGiven(int offset) {
    return convert(offset, translatedEnds, givenEnds);
  }

  public int toTranslated(int offset) {
    return convert(offset, givenEnds, translatedEnds);
  }

  private int convert(int offset, int[] from, int[] to) {
    int found = Arrays.binarySearch(from, 0, escapeCount, offset);
    int escape = found >= 0 ? found : -found - 2;
    return escape < 0 ? offset : offset + to[escape] - from[escape];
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
      while (escape < escapeCount && translatedEnds[escape] <= offsets[i]) {
        shift = givenEnds[escape] - translatedEnds[escape];
        escape++;
      }
      offsets[i] += shift;
    }
  }
}
