package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks a caller's tokens, and lays them out as the lexer would. */
final class SuppliedTokens {
  private final Lexicon lexicon;
  private final Map<String, Integer> typesByName = new LinkedHashMap<>();
  private final BitSet skippedTypes = new BitSet();

  SuppliedTokens(Lexicon lexicon) {
    this.lexicon = lexicon;
    BitSet pieces = lexicon.pieces();
    for (int id = Lexicon.RESERVED_TYPES.size(); id < lexicon.types().size(); id++) {
      TokenType type = lexicon.types().get(id);
      if (!pieces.get(id)) {
        typesByName.put(type.name(), id);
        if (type.literal() != null) {
          typesByName.putIfAbsent("'" + type.literal() + "'", id);
        }
      }
    }
    for (TokenRule rule : lexicon.rules()) {
      if (rule.skipped() && rule.type() != TokenType.NONE) {
        skippedTypes.set(rule.type());
      }
    }
  }

  Tokens convert(Source source, List<Token> supplied) {
    IntArrayList types = new IntArrayList();
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    IntArrayList skipped = new IntArrayList();
    int previousEnd = 0;
    for (Token token : supplied) {
      int type = check(source, token, previousEnd);
      previousEnd = token.end();
      if (skippedTypes.get(type)) {
        skipped.addAll(IntList.of(type, token.start(), token.end()));
        continue;
      }
      IntList pieces = lexicon.types().get(type).pieces();
      int start = token.start();
      for (int piece : pieces.isEmpty() ? IntList.of(type) : pieces) {
        types.add(piece);
        starts.add(start);
        int length = pieces.isEmpty() ? token.text().length() : literal(piece).length();
        start = Math.min(token.end(), start + length);
        ends.add(start);
      }
    }
    types.add(Lexicon.END);
    starts.add(source.text().length());
    ends.add(source.text().length());
    return new Tokens(types.elements(), starts.elements(), ends.elements(), types.size(), skipped);
  }

  private String literal(int piece) {
    return Objects.requireNonNull(lexicon.types().get(piece).literal());
  }

  private int check(Source source, Token token, int previousEnd) {
    Integer type = typesByName.get(token.type());
    if (type == null) {
      throw invalid(
          token,
          "has a type that the grammar lacks"
              + Suggestions.didYouMean(token.type(), typesByName.keySet()));
    } else if (!source.text().startsWith(token.text(), token.start())) {
      throw invalid(token, "differs from the text of " + source.name() + " at that offset");
    } else if (token.start() < previousEnd) {
      throw invalid(token, "starts before the token ahead of it ends, at " + previousEnd);
    }
    return type;
  }

  private static IllegalArgumentException invalid(Token token, String fault) {
    return new IllegalArgumentException("the supplied token " + token + " " + fault);
  }
}
