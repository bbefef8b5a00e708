package dev.thicket.internal.result.schema;

import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The token types whose text says nothing beyond their type: keywords, operators, punctuation, and
 * the tokens that stand for line ends and indentation.
 */
public final class FixedTokens {
  private final @Nullable String[] texts;
  private final BitSet anyCase = new BitSet();
  private final BitSet layout = new BitSet();

  FixedTokens(Lexicon lexicon) {
    texts = new String[lexicon.types().size()];
    BitSet varies = new BitSet();
    for (TokenRule rule : lexicon.rules()) {
      int type = rule.type();
      if (type >= 0) {
        String text = spelling(rule.pattern(), type);
        if (text == null || (texts[type] != null && !text.equals(texts[type]))) {
          varies.set(type);
        }
        texts[type] = text;
      }
    }
    for (int type = 0; type < texts.length; type++) {
      String literal = lexicon.types().get(type).literal();
      if (literal != null || varies.get(type)) {
        texts[type] = literal;
      }
    }
    if (CharacterTokens.isCharacterLevel(lexicon)) {
      anyCase.clear(); // Two cases share a class wherever no rule happens to tell them apart.
    }
    Layout lines = lexicon.layout();
    if (lines != null) {
      IntStream.of(lines.newline(), lines.indent(), lines.dedent())
          .filter(type -> type != TokenType.NONE)
          .forEach(layout::set);
    }
  }

  /** The one text of a type, apart from case; null if it has several or none. */
  public @Nullable String text(int kind) {
    return kind < texts.length ? texts[kind] : null;
  }

  public boolean isFixed(int kind) {
    return text(kind) != null || isLayout(kind);
  }

  public boolean ignoresCase(int kind) {
    return text(kind) != null && anyCase.get(kind);
  }

  /** Whether the lexer inserts tokens of this kind for line ends or indentation. */
  public boolean isLayout(int kind) {
    return layout.get(kind);
  }

  /** Whether a kind only groups or separates other things: a bracket, a comma or a semicolon. */
  public boolean isPunctuation(int kind) {
    return isLayout(kind) || isOneOf(kind, "()[]{},;");
  }

  /** Whether the text of a kind is one of some characters. */
  public boolean isOneOf(int kind, String characters) {
    String text = text(kind);
    return text != null && text.length() == 1 && characters.contains(text);
  }

  /**
   * The one text that a pattern matches apart from case, or null. This finds the keywords that
   * ANTLR grammars spell letter by letter, as in {@code [iI] [fF]}.
   */
  private @Nullable String spelling(Pattern pattern, int type) {
    Set<String> options = new TreeSet<>();
    if (pattern instanceof Pattern.Sequence sequence) {
      StringBuilder text = new StringBuilder();
      for (Pattern part : sequence.parts()) {
        String spelled = spelling(part, type);
        if (spelled == null) {
          return null;
        }
        text.append(spelled);
      }
      return text.toString();
    } else if (pattern instanceof Pattern.Choice choice) {
      for (Pattern branch : choice.branches()) {
        String spelled = spelling(branch, type);
        if (spelled == null) {
          return null;
        }
        options.add(spelled);
      }
    } else if (pattern instanceof Pattern.Chars chars) {
      IntList ranges = chars.ranges();
      for (int i = 0; i < ranges.size() && options.size() <= 2; i += 2) {
        for (int c = ranges.getInt(i); c < ranges.getInt(i + 1) && options.size() <= 2; c++) {
          options.add(Character.toString(c));
        }
      }
    }
    String first = options.isEmpty() ? null : options.iterator().next();
    for (String option : options) {
      if (!option.equalsIgnoreCase(first)) {
        return null;
      }
    }
    if (options.size() > 1) {
      anyCase.set(type);
    }
    return first;
  }
}
