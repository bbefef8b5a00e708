package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.Brackets.Open;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.scanning.Endings;
import dev.thicket.internal.lexer.stepwise.TokenReplay;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.function.Supplier;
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
   * @param mode the lexer's mode after the token before, or {@link ModeTokens#UNKNOWN}
   */
  public record Refusal(
      int token, IntList expected, Supplier<Prefix> before, @Nullable Open open, int mode) {}

  private final Lexicon lexicon;
  private final Lexer lexer;

  private final Wording wording;
  private final ModeTokens modes;
  private final Lazy<Endings> endings;
  private final ShortestInputs inputs;
  private final Brackets brackets;
  private final Expectations expectations;

  /** Null unless the tokens are characters. */
  private final @Nullable CharacterExpectations characters;

  /** An explainer that uses the author's phrases, which are by the name of their rule or token. */
  public ErrorExplainer(Network network, Lexer lexer, Map<String, String> phrases) {
    this.lexer = lexer;
    wording = new Wording(network.model().lexicon(), phrases);
    lexicon = wording.lexicon;
    modes = new ModeTokens(lexicon);
    endings = new Lazy<>(() -> new Endings(lexer.choice().dfa));
    inputs = network.shortest();
    brackets = new Brackets(network, inputs, lexicon);
    expectations = new Expectations(network, wording, brackets);
    characters =
        CharacterTokens.isCharacterLevel(lexicon) ? new CharacterExpectations(network) : null;
  }

  public ShortestInputs inputs() {
    return inputs;
  }

  /** What a message calls a token of a type. */
  public String nameOf(int type) {
    return wording.found(type);
  }

  public Brackets brackets() {
    return brackets;
  }

  /** The lexer's mode after the tokens before an index, as a {@link Refusal} wants it. */
  public int modeBefore(String text, Tokens tokens, int index) {
    if (lexicon.modes().size() == 1 || !lexer.hasReader()) {
      return ModeTokens.UNKNOWN;
    }
    TokenReplay replay = new TokenReplay(lexer.choice(), text);
    for (int i = 0; i < index; i++) {
      replay.add(tokens.types[i], tokens.starts[i], tokens.ends[i]);
    }
    int mode = replay.state().mode();
    // Tokens that a caller supplies need not follow the modes.
    return modes.canCome(mode, tokens.types[index]) ? mode : ModeTokens.UNKNOWN;
  }

  /** The unterminated token that caused the refusal of the one with an index, if any did. */
  public @Nullable Unterminated unterminated(String text, Tokens tokens, int refused) {
    return Unterminated.near(lexer, lexicon, text, tokens, refused);
  }

  /**
   * The expected types that the lexer can make there, with refinements replaced by their plain
   * types. The refused token's own type is left out, since only a parser predicate can have kept it
   * from being read.
   */
  public IntList plainExpected(Tokens tokens, Refusal refusal) {
    int found = lexicon.plainType(tokens.types[refusal.token()]);
    return IntArrayList.toList(
        refusal
            .expected()
            .intStream()
            .filter(type -> modes.canCome(refusal.mode(), type))
            .map(lexicon::plainType)
            .filter(type -> type != found || !lexer.refines())
            .distinct()
            .sorted());
  }

  /** What was found, what was expected, and the bracket that is to blame. */
  public Problem explain(Source source, Tokens tokens, Refusal refusal) {
    int index = refusal.token();
    String fault = tokens.faults.get(tokens.starts[index]);
    if (fault != null && tokens.types[index] == Lexicon.INVALID) {
      Span span = new Span(source, tokens.starts[index], tokens.ends[index]);
      Open open = span.start() == span.end() ? refusal.open() : null;
      return new Problem(true, span, open == null ? fault : fault + unclosed(source, open));
    }
    Unterminated unterminated = unterminated(source.text(), tokens, index);
    if (unterminated != null) {
      Span span = new Span(source, tokens.starts[unterminated.token()], unterminated.end());
      return new Problem(true, span, "unterminated " + unterminated.name(wording));
    }
    int type = lexicon.wholeType(tokens.types[index]);
    int last = index + lexicon.spelling(type).size() - 1;
    Span span = new Span(source, tokens.starts[index], tokens.ends[last]);
    Problem broken = type == Lexicon.INVALID ? brokenToken(span, refusal.mode()) : null;
    if (broken != null) {
      return broken;
    }
    String message = found(type, source.text().substring(span.start(), span.end()));
    if (brackets.isStray(type, refusal.open())) {
      message += ", which closes nothing";
    }
    IntList expected = plainExpected(tokens, refusal);
    if (lexer.refines()
        && refusal
            .expected()
            .intStream()
            .anyMatch(other -> lexicon.plainType(other) == lexicon.plainType(type))) {
      message += ", which a predicate refuses here";
    }
    if (!expected.isEmpty()) {
      message +=
          "; expected "
              + (characters == null
                  ? expectations.describe(expected, refusal.before())
                  : characters.describe(expected, refusal.before().get().holes()));
    }
    Open open = refusal.open();
    if (open != null
        && (isCause(open, type, refusal) || joinsLines(open, source, type, span.start()))) {
      message += unclosed(source, open);
    }
    return new Problem(true, span, message);
  }

  /** The error within a string or the like that some invalid text begins, if it begins one. */
  private @Nullable Problem brokenToken(Span invalid, int mode) {
    BrokenToken broken = BrokenToken.in(lexer, endings.get(), Math.max(mode, 0), invalid);
    if (broken == null || !wording.hasWords(broken.type())) {
      return null;
    }
    String part = invalid.source().text().substring(broken.start(), broken.end());
    String quoted = "'" + Escapes.forTerminal(Escapes.shorten(part, SHOWN_CODE_POINTS)) + "'";
    Span span = new Span(invalid.source(), broken.start(), broken.end());
    return new Problem(true, span, "unexpected " + quoted + " in " + wording.found(broken.type()));
  }

  private String unclosed(Source source, Open open) {
    String place = source.line(open.start()) + ":" + source.column(open.start());
    return "; unclosed " + wording.found(open.type()) + " at " + place;
  }

  /**
   * Whether an open bracket has kept a line from ending, so that a later statement was read as a
   * part of it. The sign is that the line of the refused token is indented no further than that of
   * the bracket, and is not the one that closes it.
   */
  private boolean joinsLines(Open open, Source source, int found, int offset) {
    Layout layout = lexicon.layout();
    if (layout == null || !layout.openers().contains(open.type()) || brackets.closes(found)) {
      return false;
    }
    int line = source.lineStart(offset);
    return line > open.start()
        && indentation(source.text(), line)
            <= indentation(source.text(), source.lineStart(open.start()));
  }

  private static int indentation(String text, int lineStart) {
    int end = lineStart;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end - lineStart;
  }

  private String found(int type, String text) {
    String quoted = "'" + Escapes.shorten(text, SHOWN_CODE_POINTS) + "'";
    if (type == Lexicon.INVALID) {
      return "no token matches " + quoted;
    } else if (text.isEmpty()) {
      return "unexpected "
          + (EnglishNames.endsLine(lexicon, type) ? "end of line" : wording.found(type));
    }
    boolean isLiteral = characters != null || lexicon.types().get(type).literal() != null;
    return "unexpected " + (isLiteral ? "" : wording.found(type) + " ") + quoted;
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
