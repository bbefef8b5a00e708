package dev.thicket.internal.analysis.example;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Some tokens, written out.
 *
 * @param isText whether the lexer makes these tokens of the text. If not, the text is their names,
 *     with a space between each two.
 * @param tokens with the end of input last
 */
public record Example(String text, boolean isText, Tokens tokens) {
  /** Tokens by their names. The end of input may be the last, or be left out. */
  public static Example named(Lexicon lexicon, IntList given) {
    IntList types = IntArrayList.toList(given.intStream().takeWhile(type -> type != Lexicon.END));
    int count = types.size() + 1;
    int[] starts = new int[count];
    int[] ends = new int[count];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < types.size(); i++) {
      starts[i] = text.append(i == 0 ? "" : " ").length();
      ends[i] = text.append(lexicon.types().get(types.getInt(i)).name()).length();
    }
    starts[count - 1] = text.length();
    ends[count - 1] = text.length();
    IntList all = new IntArrayList(types);
    all.add(Lexicon.END);
    Tokens tokens = new Tokens(all.toIntArray(), starts, ends, count, IntList.of());
    return new Example(text.toString(), false, tokens);
  }

  public Source source() {
    return new Source("example", text);
  }

  public int type(int index) {
    return tokens.types[clamped(index)];
  }

  /** The text of a token. */
  public String word(int index) {
    return text.substring(tokens.starts[clamped(index)], tokens.ends[clamped(index)]);
  }

  /** The text of the tokens before one. */
  public String before(int index) {
    return text.substring(0, index == 0 ? 0 : tokens.ends[clamped(index - 1)]);
  }

  /** The text from a token on. */
  public String from(int index) {
    return text.substring(tokens.starts[clamped(index)]);
  }

  /** A rule of a Bison grammar may read the end of input, which then comes again. */
  private int clamped(int index) {
    return Math.min(index, tokens.count - 1);
  }
}
