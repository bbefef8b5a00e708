package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Lexicon;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What messages call the tokens and rules of one grammar: the phrase that its author gave with
 * {@code %describe}, or else what {@link EnglishNames} makes of the name.
 */
final class Wording {
  /** The lexicon with its {@link FixedTexts}. */
  final Lexicon lexicon;

  private final Map<String, String> phrases;

  Wording(Lexicon lexicon, Map<String, String> phrases) {
    this.lexicon = FixedTexts.fillIn(lexicon);
    this.phrases = phrases;
  }

  /** The author's phrase for a rule or a token. An empty one keeps a rule out of messages. */
  @Nullable String described(String name) {
    return phrases.get(name);
  }

  boolean describesAny() {
    return !phrases.isEmpty();
  }

  /** A type as the thing that was found: {@code '+'}, {@code string literal}. */
  String found(int type) {
    String phrase = phraseOf(type);
    return phrase.isEmpty() ? EnglishNames.of(lexicon, type) : EnglishNames.withoutArticle(phrase);
  }

  /** A type as a thing that was expected: {@code '+'}, {@code a string literal}. */
  String expected(int type) {
    String phrase = phraseOf(type);
    return phrase.isEmpty() ? EnglishNames.any(lexicon, type) : phrase;
  }

  /** Whether a type is known by a name, and not by its text or its pattern. */
  boolean hasWords(int type) {
    return Character.isLetter(found(type).codePointAt(0));
  }

  private String phraseOf(int type) {
    return phrases.getOrDefault(lexicon.types().get(type).name(), "");
  }
}
