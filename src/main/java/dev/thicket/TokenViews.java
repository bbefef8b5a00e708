package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Leaves;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Makes {@link Token}s from the lexer's arrays. */
final class TokenViews {
  private TokenViews() {}

  static Token of(Lexicon lexicon, Source source, int type, int start, int end) {
    return Token.spanning(
        lexicon.types().get(type).name(), source.tokenText(start, end), start, end);
  }

  /** The token at an index; all of a split token if this is its first piece. */
  static Token at(Lexicon lexicon, Source source, Tokens tokens, int index) {
    int type = lexicon.wholeType(tokens.types[index]);
    int last = index + lexicon.spelling(type).size() - 1;
    return of(lexicon, source, type, tokens.starts[index], tokens.ends[last]);
  }

  /** The names of some types, sorted. */
  static List<String> names(Lexicon lexicon, IntList types) {
    SortedSet<String> names = new TreeSet<>();
    for (int i = 0; i < types.size(); i++) {
      names.add(lexicon.types().get(types.getInt(i)).name());
    }
    return List.copyOf(names);
  }

  /** All but the last token, with the skipped ones that are kept. */
  static List<Token> all(Lexicon lexicon, Source source, Tokens tokens) {
    List<Token> all = skipped(lexicon, source, tokens.skipped, 0, source.text().length());
    int index = 0;
    while (index < tokens.count - 1) {
      Token token = at(lexicon, source, tokens, index);
      all.add(token);
      do {
        index++;
      } while (tokens.starts[index] < token.end());
    }
    all.sort(Comparator.comparingInt(Token::start).thenComparingInt(Token::end));
    return List.copyOf(all);
  }

  /** The kept skipped tokens between a token and the one before it; empty ones do not count. */
  static List<Token> skippedBefore(FlatTree tree, int token) {
    Leaves tokens = tree.leaves();
    int before = token - 1;
    while (before >= 0 && tokens.starts[before] == tokens.ends[before]) {
      before--;
    }
    int after = token;
    while (after < tokens.count - 1 && tokens.starts[after] == tokens.ends[after]) {
      after++;
    }
    int from = before < 0 ? 0 : tokens.ends[before];
    return List.copyOf(
        skipped(tree.model().lexicon(), tree.source(), tokens.skipped, from, tokens.starts[after]));
  }

  private static List<Token> skipped(
      Lexicon lexicon, Source source, IntList triples, int from, int to) {
    int low = 0;
    int high = triples.size() / 3;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (triples.getInt(3 * middle + 1) < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Token> found = new ArrayList<>();
    for (int at = 3 * low; at < triples.size() && triples.getInt(at + 2) <= to; at += 3) {
      found.add(
          of(lexicon, source, triples.getInt(at), triples.getInt(at + 1), triples.getInt(at + 2)));
    }
    return found;
  }
}
