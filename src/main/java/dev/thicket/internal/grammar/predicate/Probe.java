package dev.thicket.internal.grammar.predicate;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.model.TokenWindow;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Asks a predicate ahead of any input, knowing only one token next to its place: its type, and
 * perhaps its text. A predicate is a pure function, so if it answers without looking at anything
 * else, that is its answer at every such place.
 */
final class Probe implements TokenWindow {
  /** Stops a predicate that asks for more than is known. */
  private static final class Unknown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unknown() {
      super(null, null, false, false);
    }
  }

  /**
   * The texts that predicates cannot tell apart by {@link #hasText}.
   *
   * @param text null for all texts that equal none of those asked for
   * @param isExact whether it is this very text, and not another case of it
   */
  record TextClass(@Nullable String text, boolean isExact) {
    static final TextClass OTHER = new TextClass(null, false);
  }

  /** The classes of the texts that predicates have asked for, to which {@link #ask} adds. */
  final List<TextClass> textClasses = new ArrayList<>(List.of(TextClass.OTHER));

  private final Lexicon lexicon;
  private final int type;
  private int side;
  private TextClass textClass = TextClass.OTHER;
  private boolean isInputEmpty;
  private boolean askedForMore;

  Probe(Lexicon lexicon, int type) {
    this.lexicon = lexicon;
    this.type = type;
  }

  /** The answer on an input that has no text at all. */
  static boolean holdsOnEmptyInput(Lexicon lexicon, Predicate<TokenWindow> predicate) {
    Probe probe = new Probe(lexicon, Lexicon.END);
    probe.isInputEmpty = true;
    return predicate.test(probe);
  }

  /**
   * The predicate's answer, or none if it depends on more than the token.
   *
   * @param tokenSide 1 if the token comes after the place, and -1 if before
   */
  Optional<Boolean> ask(Predicate<TokenWindow> predicate, int tokenSide, TextClass text) {
    side = tokenSide;
    textClass = text;
    askedForMore = false;
    try {
      boolean answer = predicate.test(this);
      return askedForMore ? Optional.empty() : Optional.of(answer);
    } catch (Unknown unknown) {
      return Optional.empty();
    }
  }

  private boolean isKnown(int distance) {
    return distance == side || (type == Lexicon.END && distance > 0);
  }

  /** The value that an empty input has; anywhere else it is not known. */
  private <T> T onlyIfEmpty(T value) {
    if (!isInputEmpty) {
      askedForMore = true;
      throw new Unknown();
    }
    return value;
  }

  @Override
  public Lexicon lexicon() {
    return lexicon;
  }

  @Override
  public int type(int distance) {
    return isKnown(distance) ? type : onlyIfEmpty(TokenType.NONE);
  }

  @Override
  public String text(int distance) {
    return type == Lexicon.END && distance > 0 ? "" : onlyIfEmpty("");
  }

  @Override
  public boolean hasText(int distance, String text, boolean ignoreCase) {
    if (type == Lexicon.END || !isKnown(distance)) {
      return text(distance).equals(text);
    }
    TextClass asked = new TextClass(text, !ignoreCase);
    if (!textClasses.contains(asked)) {
      textClasses.add(asked);
    }
    return ignoreCase ? text.equalsIgnoreCase(textClass.text()) : asked.equals(textClass);
  }

  @Override
  public int start(int distance) {
    return onlyIfEmpty(0);
  }

  @Override
  public int end(int distance) {
    return onlyIfEmpty(0);
  }

  @Override
  public Source source() {
    return onlyIfEmpty(new Source("input", ""));
  }

  @Override
  public IntList skippedBefore(int distance) {
    return onlyIfEmpty(IntList.of());
  }
}
