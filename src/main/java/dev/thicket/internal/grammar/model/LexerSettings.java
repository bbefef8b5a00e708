package dev.thicket.internal.grammar.model;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the lexer does beyond matching its rules.
 *
 * @param readsEscapes whether Unicode escapes are translated before any rule is matched
 * @param ignoresCase whether an option has made every pattern match in either case
 * @param onToken the caller's code that runs for each token and at the end of the input, if any
 */
public record LexerSettings(
    boolean readsEscapes, boolean ignoresCase, @Nullable Consumer<Match> onToken) {
  public static final LexerSettings NONE = new LexerSettings(false, false, null);
}
