package dev.thicket.internal.editing.partial;

import dev.thicket.internal.lexer.automata.Alphabet;
import dev.thicket.internal.lexer.scanning.UnicodeEscapes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/**
 * The end of a chunk that may be only a part of a character: the first half of a surrogate pair,
 * the beginning of a Unicode escape, or both. It is kept from the lexer until more text comes.
 */
final class PartialCharacter {
  private static final int ESCAPE_DIGITS = 4;
  private static final int DIGIT_BITS = 4;

  private PartialCharacter() {}

  /** The offset at which it begins in a text; the length of the text if there is none. */
  static int start(String text, boolean readsEscapes) {
    int start = readsEscapes ? UnicodeEscapes.lengthWithoutOpenEscape(text) : text.length();
    // An odd backslash before an escape keeps it from being one, so the two stay together.
    int run = start;
    while (run > 0 && start < text.length() && text.charAt(run - 1) == '\\') {
      run--;
    }
    start -= (start - run) % 2;
    UnicodeEscapes escapes = readsEscapes ? UnicodeEscapes.in(text.substring(0, start)) : null;
    String whole = escapes == null ? text : escapes.text;
    int end = escapes == null ? start : whole.length();
    if (end == 0 || !Character.isHighSurrogate(whole.charAt(end - 1))) {
      return start;
    }
    return escapes == null ? end - 1 : escapes.toGiven(end - 1);
  }

  /** The texts that make it a character, one for each class of an alphabet that it can be in. */
  static List<String> endings(String part, Alphabet alphabet) {
    int escape = UnicodeEscapes.lengthWithoutOpenEscape(part);
    UnicodeEscapes escapes = UnicodeEscapes.in(part);
    char lead = (escapes == null ? part : escapes.text).charAt(0);
    boolean isPair = Character.isHighSurrogate(lead);
    String digits = part.substring(Math.min(part.length(), escape + 1)).replace("u", "");
    int missing = ESCAPE_DIGITS - digits.length();
    int first = HexFormat.fromHexDigits(digits) << (DIGIT_BITS * missing);
    BitSet classes = new BitSet();
    List<String> endings = new ArrayList<>();
    for (int unit = first; unit < first + (1 << (DIGIT_BITS * missing)); unit++) {
      if (isPair && !Character.isLowSurrogate((char) unit)) {
        continue;
      }
      int column = alphabet.classOf(isPair ? Character.toCodePoint(lead, (char) unit) : unit);
      if (!classes.get(column)) {
        classes.set(column);
        String rest = (part.endsWith("\\") ? "u" : "") + HexFormat.of().toHexDigits(unit, missing);
        endings.add(escape < part.length() ? rest : String.valueOf((char) unit));
      }
    }
    return endings;
  }
}
