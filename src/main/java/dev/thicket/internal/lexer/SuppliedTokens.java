package dev.thicket.internal.lexer;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.scanning.TokenCollector;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.lexer.tokens.TypeChoices;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks a caller's tokens, and lays them out as the lexer would. */
public final class SuppliedTokens {
  private final Lexicon lexicon;
  private final Map<String, Integer> typesByName = new LinkedHashMap<>();
  private final BitSet skippedTypes = new BitSet();

  public SuppliedTokens(Lexicon lexicon) {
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

  /** Starts to gather the tokens of one text. */
  public Builder builder(Source source) {
    return new Builder(source);
  }

  /** Takes the tokens of one text in order. */
  public final class Builder {
    private final Source source;
    private final TokenCollector collector = new TokenCollector(lexicon, 0);
    private final Int2ObjectMap<Int2DoubleMap> weights = new Int2ObjectOpenHashMap<>();
    private int previousEnd;

    /** The number of tokens so far that the parser reads. */
    private int count;

    private Builder(Source source) {
      this.source = source;
    }

    /**
     * Adds a token, given the name of its type.
     *
     * @throws IllegalArgumentException if the type is unknown, or the token does not fit the text
     */
    public void add(String name, String text, int start) {
      int type = type(name, text, start);
      if (!source.text().startsWith(text, start)) {
        throw invalid(
            name, text, start, "differs from the text of " + source.name() + " at that offset");
      } else if (start < previousEnd) {
        throw invalid(
            name, text, start, "starts before the token ahead of it ends, at " + previousEnd);
      }
      previousEnd = start + text.length();
      collector.add(MatchCode.NOTHING, start);
      collector.add(MatchCode.of(type, skippedTypes.get(type), lexicon), previousEnd);
      count += skippedTypes.get(type) ? 0 : lexicon.spelling(type).size();
    }

    /**
     * Adds a token that may be read as any of some types, given the weight of each by its name.
     *
     * @throws IllegalArgumentException as {@link #add} does, or if a type is skipped or split
     */
    public void addAny(Map<String, Double> weightsByName, String text, int start) {
      Int2DoubleMap byType = new Int2DoubleLinkedOpenHashMap(weightsByName.size());
      weightsByName.forEach(
          (name, weight) -> {
            int type = type(name, text, start);
            if (skippedTypes.get(type) || !lexicon.types().get(type).pieces().isEmpty()) {
              throw invalid(name, text, start, "is skipped or split, and so cannot have a weight");
            } else if (byType.containsKey(type)) {
              throw invalid(name, text, start, "has that type twice, under two names");
            }
            byType.put(type, weight.doubleValue());
          });
      weights.put(count, byType);
      add(weightsByName.keySet().iterator().next(), text, start);
    }

    /** What {@link #addAny} was given, for the tokens that {@link #finish} returned. */
    public TypeChoices choices(Tokens tokens) {
      return new TypeChoices(tokens, weights);
    }

    private int type(String name, String text, int start) {
      Integer type = typesByName.get(name);
      if (type == null) {
        throw invalid(
            name,
            text,
            start,
            "has a type that the grammar lacks"
                + Suggestions.didYouMean(name, typesByName.keySet()));
      }
      return type;
    }

    /** The tokens, followed by the end of input. */
    public Tokens finish() {
      collector.add(MatchCode.NOTHING, source.text().length());
      collector.add(Lexicon.END, source.text().length());
      return collector.finish();
    }
  }

  private static IllegalArgumentException invalid(
      String name, String text, int start, String fault) {
    return new IllegalArgumentException(
        "the supplied token " + name + " " + Escapes.json(text) + " at " + start + " " + fault);
  }
}
