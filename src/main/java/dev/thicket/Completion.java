package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.editing.completion.Offer;
import dev.thicket.internal.result.tree.CharacterRuns;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A token that may be typed at a place of a {@link Document}. With it in place of the text from
 * {@link #start} to {@link #end}, the text up to it begins some sentence, once the errors before it
 * are repaired.
 *
 * <pre>{@code
 * Completion offer = Grammar.bundled("json").open("[tr]").complete(3).get(0);
 * offer.literal();  // Optional[true]
 * offer.start();    // 1
 * offer.rules();    // [_value, array, _value, json]
 * }</pre>
 */
@SuppressWarnings("exports")
public final class Completion {
  private final Offer offer;

  private Completion(Offer offer) {
    this.offer = offer;
  }

  /** The offers at an offset of the text of a recovered tree. */
  static List<Completion> at(Grammar grammar, Tree tree, List<Recovery.Fault> errors, int offset) {
    Source source = tree.flat.source();
    Objects.checkIndex(offset, source.text().length() + 1);
    Compilation compiled = grammar.compiled();
    PartialParse.checkLexer(compiled, "completion");
    List<Offer> offers =
        LimitGuard.parsing(
            exceeded -> new Span(source, offset, offset),
            () ->
                compiled
                    .completer()
                    .complete(
                        CharacterRuns.split(tree.flat), offset, from -> firstRepair(errors, from)));
    return offers.stream().map(Completion::new).toList();
  }

  /** The least offset of a repair for an error that was found at an offset or later. */
  private static int firstRepair(List<Recovery.Fault> errors, int from) {
    return errors.stream()
        .filter(error -> error.found().start() >= from)
        .flatMap(error -> Stream.concat(error.deleted().stream(), error.inserted().stream()))
        .mapToInt(Token::start)
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** Where the text to replace starts: at the half-typed token, or else at the cursor. */
  public int start() {
    return offer.start();
  }

  /** Where the text to replace ends: at the cursor, or at the end of the token that it is in. */
  public int end() {
    return offer.end();
  }

  /** The token's type, as {@link Token#type} names it. */
  public String type() {
    return offer.type();
  }

  /** The text to insert, if it is fixed, as that of a keyword is. */
  public Optional<String> literal() {
    return Optional.ofNullable(offer.literal());
  }

  /**
   * The rules that the token would stand in, from the innermost to the start rule. Rules that trees
   * hide are among them.
   */
  public List<String> rules() {
    return offer.placement().rules();
  }

  /** The field of the token, or else of the innermost node that would begin with it and has one. */
  public Optional<String> field() {
    return Optional.ofNullable(offer.placement().field());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Completion that && offer.equals(that.offer);
  }

  @Override
  public int hashCode() {
    return offer.hashCode();
  }

  /** The type and the range, such as {@code 'true' at 1-3}. */
  @Override
  public String toString() {
    return type() + " at " + start() + "-" + end();
  }
}
