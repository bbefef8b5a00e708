package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.grammar.model.Match;
import java.util.function.Predicate;

/** Understands lexer predicates such as {@code _input.LA(1) != '.'}. */
final class CharacterConditions extends ConditionParser<Match> {
  CharacterConditions(String code) {
    super(code);
  }

  @Override
  Predicate<Match> comparison() {
    if (!takeStream() || !takeAny("LA", "La")) {
      throw in.expected("_input.LA");
    }
    int distance = distance();
    boolean isEqual = equality();
    int constant = character();
    return match -> {
      int found = match.peek(distance);
      boolean isSame =
          match.lexicon().settings().ignoresCase()
              ? Character.toUpperCase(found) == Character.toUpperCase(constant)
              : found == constant;
      return isSame == isEqual;
    };
  }

  private int character() {
    if (in.sees("'")) {
      String text = string();
      if (text.length() != 1) {
        throw in.expected("one character");
      }
      return text.charAt(0);
    }
    return in.takeKeyword("EOF") ? -1 : number();
  }
}
