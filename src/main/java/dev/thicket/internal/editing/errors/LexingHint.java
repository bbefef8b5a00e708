package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.editing.errors.ErrorExplainer.Refusal;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.RivalSearch;
import dev.thicket.internal.lexer.stepwise.RivalSearch.Rival;
import dev.thicket.internal.lexer.tokens.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Tells the author of a grammar that an expected token matches at an error, which token took the
 * text, and what to do about it. It uses the names in the grammar, since that is what must change.
 */
public final class LexingHint {
  private static final int SHOWN_CODE_POINTS = 20;

  private LexingHint() {}

  /** A syntax error, with the hint after its message if there is one. */
  public static Problem addTo(Problem error, Lexer lexer, Tokens tokens, Refusal refusal) {
    Lexicon lexicon = lexer.lexicon();
    int index = refusal.token();
    if (lexer.refines()
        || CharacterTokens.isCharacterLevel(lexicon)
        || tokens.faults.containsKey(tokens.starts[index])) {
      return error;
    }
    String text = error.span().source().text();
    int type = lexicon.wholeType(tokens.types[index]);
    int start = tokens.starts[index];
    int end = tokens.ends[index + lexicon.spelling(type).size() - 1];
    RivalSearch search =
        new RivalSearch(lexer.choice(), text, refusal.expected(), refusal.before());
    int mode = modeOf(search, lexicon, refusal.mode(), type, start, end);
    if (mode == ModeTokens.UNKNOWN) {
      return error;
    }
    Rival rival = search.against(mode, type, start, end);
    rival =
        rival != null ? rival : search.inGap(mode, index == 0 ? 0 : tokens.ends[index - 1], start);
    return rival == null
        ? error
        : new Problem(
            true, error.span(), error.message() + "; " + wording(lexer, text, type, rival));
  }

  /**
   * Skipped text may have changed the mode that is known. Tokens that a caller supplies have none.
   */
  private static int modeOf(
      RivalSearch search, Lexicon lexicon, int known, int type, int start, int end) {
    if (known != ModeTokens.UNKNOWN && search.isMadeIn(known, type, start, end)) {
      return known;
    }
    for (int mode = 0; mode < lexicon.modes().size(); mode++) {
      if (search.isMadeIn(mode, type, start, end)) {
        return mode;
      }
    }
    return ModeTokens.UNKNOWN;
  }

  private static String wording(Lexer lexer, String text, int refused, Rival rival) {
    TokenType loser = lexer.lexicon().types().get(rival.type());
    TokenType winner = lexer.lexicon().types().get(refused);
    String quoted =
        "'" + Escapes.shorten(text.substring(rival.start(), rival.end()), SHOWN_CODE_POINTS) + "'";
    String matches =
        loser.name() + " matches " + (loser.literal() == null ? quoted + " " : "") + "here";
    return switch (rival.cause()) {
      case SHORTER ->
          matches
              + ", but "
              + winner.name()
              + " took the text as the longer match; "
              + remedy(lexer, null);
      case OUTRANKED ->
          matches
              + " too, but "
              + winner.name()
              + " took the text by its priority; "
              + remedy(
                  lexer,
                  winner.literal() == null || loser.literal() != null
                      ? null
                      : loser.name() + " : " + winner.name());
      case RESERVED -> quoted + " is a reserved word";
      case PART_OF_WORD ->
          quoted + " is not cut out of a longer word; to allow that, write it as a pattern";
      case SKIPPED ->
          loser.name()
              + " matches "
              + quoted
              + " before this, but a skip rule took the text; make that rule match less";
    };
  }

  /** The keyword, if any, is as {@code %contextual} declares it. */
  private static String remedy(Lexer lexer, @Nullable String keyword) {
    Lexicon lexicon = lexer.lexicon();
    if (!lexer.hasReader()) {
      return "put the two in different modes";
    }
    String remedy = "to let the parser choose, " + LexingKind.CONTEXTUAL.request(lexicon);
    return keyword == null || lexicon.followsAntlr()
        ? remedy
        : remedy + ", or for this word alone %contextual " + keyword + " ;";
  }
}
