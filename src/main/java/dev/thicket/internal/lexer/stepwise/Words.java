package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What counts as a word, which contextual lexing does not cut out of a longer one. */
public final class Words {
  /** No letter has more cases than this. */
  private static final int MOST_CASES = 4;

  private Words() {}

  /** Whether a code point is a letter, a digit, a combining mark or the like of {@code _}. */
  public static boolean isWordPart(int codePoint) {
    return Character.isUnicodeIdentifierPart(codePoint)
        && !Character.isIdentifierIgnorable(codePoint);
  }

  /**
   * Whether a rule is for a literal that is a word. ANTLR grammars also spell a keyword letter by
   * letter, as in {@code IF : [iI] [fF]}.
   */
  static boolean isWord(TokenRule rule, Lexicon lexicon) {
    String literal = lexicon.types().get(rule.type()).literal();
    if (literal != null) {
      return literal.codePoints().allMatch(Words::isWordPart);
    }
    return lexicon.followsAntlr() && isSpelledWord(rule.pattern());
  }

  private static boolean isSpelledWord(Pattern pattern) {
    Deque<Pattern> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      Pattern next = pending.pop();
      if (next instanceof Pattern.Sequence sequence) {
        pending.addAll(sequence.parts());
      } else if (!isOneLetter(next instanceof Pattern.Choice c ? c.branches() : List.of(next))) {
        return false;
      }
    }
    return true;
  }

  /** Whether some patterns are sets of characters that hold only the cases of one letter. */
  private static boolean isOneLetter(List<Pattern> branches) {
    IntList members = new IntArrayList();
    for (Pattern branch : branches) {
      if (!(branch instanceof Pattern.Chars chars)) {
        return false;
      }
      IntList ranges = chars.ranges();
      for (int i = 0; i < ranges.size(); i += 2) {
        for (int c = ranges.getInt(i); c < ranges.getInt(i + 1); c++) {
          members.add(Character.toLowerCase(Character.toUpperCase(c)));
          if (members.size() > MOST_CASES || !isWordPart(c)) {
            return false;
          }
        }
      }
    }
    return members.intStream().distinct().count() == 1;
  }
}
