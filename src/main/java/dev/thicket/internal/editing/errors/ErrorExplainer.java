package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.editing.errors.Brackets.Open;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words the syntax errors of one grammar. It is safe to share between threads. */
public final class ErrorExplainer {
  private static final int SHOWN_CODE_POINTS = 40;

  /**
   * A refused token.
   *
   * @param expected the types that could have come in its place
   * @param before gives the parser as it was before the token, which may take a pass over the input
   * @param open the brackets that were open then
   */
  public record Refusal(
      int token, IntList expected, Supplier<Prefix> before, @Nullable Open open) {}

  private final Lexicon lexicon;
  private final Lexer lexer;

  /** What a message calls each type. */
  private final List<String> names;

  private final ShortestInputs inputs;
  private final Brackets brackets;
  private final Expectations expectations;

  /** Null unless the tokens are characters. */
  private final @Nullable CharacterExpectations characters;

  public ErrorExplainer(Network network, Lexer lexer) {
    this.lexer = lexer;
    lexicon = network.model().lexicon();
    names =
        IntStream.range(0, lexicon.types().size())
            .mapToObj(type -> EnglishNames.of(lexicon, type))
            .toList();
    inputs = network.shortest();
    brackets = new Brackets(network, inputs);
    expectations = new Expectations(network, brackets);
    characters =
        CharacterTokens.isCharacterLevel(lexicon) ? new CharacterExpectations(network) : null;
  }

  public ShortestInputs inputs() {
    return inputs;
  }

  public Brackets brackets() {
    return brackets;
  }

  /** The unterminated token that caused the refusal of the one with an index, if any did. */
  public @Nullable Unterminated unterminated(String text, Tokens tokens, int refused) {
    return Unterminated.near(lexer, lexicon, text, tokens, refused);
  }

  /**
   * The expected types, with refinements replaced by their plain types. The refused token's own
   * type is left out, since only a parser predicate can have kept it from being read.
   */
  public IntList plainExpected(Tokens tokens, Refusal refusal) {
    if (!lexer.refines()) {
      return refusal.expected();
    }
    int found = lexicon.plainType(tokens.types[refusal.token()]);
    return IntArrayList.toList(
        refusal
            .expected()
            .intStream()
            .map(lexicon::plainType)
            .filter(type -> type != found)
            .distinct()
            .sorted());
  }

  /** What was found, what was expected, and the bracket that is to blame. */
  public Problem explain(Source source, Tokens tokens, Refusal refusal) {
    int index = refusal.token();
    String fault = tokens.faults.get(tokens.starts[index]);
    if (fault != null && tokens.types[index] == Lexicon.INVALID) {
      return new Problem(true, new Span(source, tokens.starts[index], tokens.ends[index]), fault);
    }
    Unterminated unterminated = unterminated(source.text(), tokens, index);
    if (unterminated != null) {
      Span span = new Span(source, tokens.starts[unterminated.token()], unterminated.end());
      return new Problem(true, span, "unterminated " + unterminated.name(lexicon));
    }
    int type = lexicon.wholeType(tokens.types[index]);
    int last = index + lexicon.spelling(type).size() - 1;
    Span span = new Span(source, tokens.starts[index], tokens.ends[last]);
    String message = found(type, source.text().substring(span.start(), span.end()));
    if (brackets.isStray(type, refusal.open())) {
      message += ", which closes nothing";
    }
    IntList expected = plainExpected(tokens, refusal);
    if (!expected.equals(refusal.expected())
        && refusal
            .expected()
            .intStream()
            .anyMatch(other -> lexicon.plainType(other) == lexicon.plainType(type))) {
      message += ", which a predicate refuses here";
    }
    if (!expected.isEmpty()) {
      Supplier<IntList> states = () -> refusal.before().get().holes();
      message +=
          "; expected "
              + (characters == null
                  ? expectations.describe(expected, states)
                  : characters.describe(expected, states.get()));
    }
    Open open = refusal.open();
    if (open != null && isCause(open, type, refusal)) {
      String place = source.line(open.start()) + ":" + source.column(open.start());
      message += "; unclosed " + names.get(open.type()) + " at " + place;
    }
    return new Problem(true, span, message);
  }

  private String found(int type, String text) {
    String quoted = "'" + Escapes.shorten(text, SHOWN_CODE_POINTS) + "'";
    if (type == Lexicon.INVALID) {
      return "no token matches " + quoted;
    } else if (text.isEmpty()) {
      return "unexpected "
          + (EnglishNames.endsLine(lexicon, type) ? "end of line" : names.get(type));
    }
    boolean isLiteral = characters != null || lexicon.types().get(type).literal() != null;
    return "unexpected " + (isLiteral ? "" : names.get(type) + " ") + quoted;
  }

  /**
   * Whether an open bracket is to blame: the input or an outer bracket ends while it is open, or
   * the refused token could follow once it is closed.
   */
  private boolean isCause(Open open, int found, Refusal refusal) {
    if (found == Lexicon.END || (brackets.closes(found) && !brackets.isStray(found, open))) {
      return !brackets.closesInnermost(found, open);
    }
    for (int closer : refusal.expected()) {
      Prefix closed =
          brackets.closesInnermost(closer, open) ? refusal.before().get().read(closer) : null;
      if (closed != null && closed.allows(lexicon.spelling(found))) {
        return true;
      }
    }
    return false;
  }
}
