package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the text of the tokens that have one, although they are not declared as a literal. ANTLR's
 * grammars have many: {@code SELECT : S E L E C T}, or a closing brace whose type another rule also
 * makes. People know such a token by its text, and not by its name.
 */
public final class FixedTexts {
  private FixedTexts() {}

  /**
   * A lexicon for messages and completions, in which those types have a {@link TokenType#literal}.
   * It is the text of the rule that defines the type, or else the one that all of its rules share.
   */
  public static Lexicon fillIn(Lexicon lexicon) {
    Map<Integer, List<TokenRule>> rules = new HashMap<>();
    for (TokenRule rule : lexicon.rules()) {
      rules.computeIfAbsent(rule.type(), type -> new ArrayList<>()).add(rule);
    }
    List<TokenType> types = new ArrayList<>();
    for (TokenType type : lexicon.types()) {
      List<TokenRule> makers = rules.getOrDefault(lexicon.plainType(types.size()), List.of());
      String text = type.literal() == null ? textOf(type, makers) : null;
      types.add(text == null ? type : withLiteral(type, text));
    }
    return lexicon.withTypes(types);
  }

  private static TokenType withLiteral(TokenType type, String text) {
    return new TokenType(type.name(), text, type.standsFor(), type.pieces(), type.isRefinement());
  }

  private static @Nullable String textOf(TokenType type, List<TokenRule> makers) {
    List<TokenRule> own = makers.stream().filter(rule -> defines(rule, type)).toList();
    Set<String> texts = new HashSet<>();
    for (TokenRule rule : own.isEmpty() ? makers : own) {
      texts.add(textOf(rule.pattern()));
    }
    String text = texts.size() == 1 ? texts.iterator().next() : "";
    return text.isEmpty() ? null : text;
  }

  private static boolean defines(TokenRule rule, TokenType type) {
    Span name = rule.span();
    return name.end() - name.start() == type.name().length()
        && name.source().text().startsWith(type.name(), name.start());
  }

  /** The one text that a pattern matches, apart from case; or else the empty string. */
  public static String textOf(Pattern pattern) {
    StringBuilder text = new StringBuilder();
    Deque<Pattern> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      Pattern next = pending.pop();
      if (next instanceof Pattern.Sequence sequence) {
        for (int i = sequence.parts().size() - 1; i >= 0; i--) {
          pending.push(sequence.parts().get(i));
        }
      } else if (next instanceof Pattern.Choice choice && choice.branches().size() == 1) {
        pending.push(choice.branches().get(0));
      } else if (!(next instanceof Pattern.Guard || next instanceof Pattern.Action)) {
        int character =
            onlyCharacter(next instanceof Pattern.Choice c ? c.branches() : List.of(next));
        if (character < 0) {
          return "";
        }
        text.appendCodePoint(character);
      }
    }
    return text.toString();
  }

  /** The first code point of some sets, if all the others are that one in another case; or -1. */
  private static int onlyCharacter(List<Pattern> sets) {
    int first = -1;
    for (Pattern set : sets) {
      if (!(set instanceof Pattern.Chars chars)) {
        return -1;
      }
      for (int i = 0; i < chars.ranges().size(); i += 2) {
        for (int c = chars.ranges().getInt(i); c < chars.ranges().getInt(i + 1); c++) {
          first = first < 0 ? c : first;
          if (folded(c) != folded(first)) {
            return -1;
          }
        }
      }
    }
    return first;
  }

  private static int folded(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
