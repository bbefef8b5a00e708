package dev.thicket.internal.grammar.model;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the lexer does beyond matching its rules.
 *
 * @param readsEscapes whether Unicode escapes are translated before any rule is matched
 * @param ignoresCase whether an option has made every pattern match in either case
 * @param onToken the caller's code that runs for each token and at the end of the input, if any
 * @param policy how it chooses among the rules that match
 */
public record LexerSettings(
    boolean readsEscapes,
    boolean ignoresCase,
    @Nullable Consumer<Match> onToken,
    LexingPolicy policy) {
  public static final LexerSettings NONE = new LexerSettings(false, false, null);

  /** Settings for the longest match. */
  public LexerSettings(
      boolean readsEscapes, boolean ignoresCase, @Nullable Consumer<Match> onToken) {
    this(readsEscapes, ignoresCase, onToken, LexingPolicy.DEFAULT);
  }

  public LexerSettings withOnToken(@Nullable Consumer<Match> changed) {
    return new LexerSettings(readsEscapes, ignoresCase, changed, policy);
  }

  public LexerSettings withPolicy(LexingPolicy changed) {
    return new LexerSettings(readsEscapes, ignoresCase, onToken, changed);
  }
}
