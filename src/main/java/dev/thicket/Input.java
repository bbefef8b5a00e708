package dev.thicket;

import dev.thicket.internal.base.text.Decoder;
import dev.thicket.internal.base.text.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A text to parse, with the name that errors call it by, and perhaps with its tokens.
 *
 * <pre>{@code
 * grammar.parse(Input.read(Path.of("Main.java")));
 * grammar.parse(Input.of("x=1").withTokens(myLexer.tokens()));
 * }</pre>
 */
public final class Input {
  final Source source;

  /** Null if the grammar's lexer is to find them. */
  final @Nullable List<Token> tokens;

  /** Whether some token has {@linkplain Token#ofAny weighted types}. */
  final boolean isTagged;

  private Input(Source source, @Nullable List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
    isTagged = tokens != null && tokens.stream().anyMatch(token -> token.weights != null);
  }

  /** A text that errors call {@code input}. */
  public static Input of(CharSequence text) {
    return of("input", text);
  }

  /** A text with a name. */
  public static Input of(String name, CharSequence text) {
    return new Input(new Source(Objects.requireNonNull(name, "name"), text.toString()), null);
  }

  /**
   * A file in UTF-8, unless a byte-order mark says otherwise.
   *
   * @throws IOException if it cannot be read, or as {@link #decode} does
   */
  public static Input read(Path file) throws IOException {
    return decode(file.toString(), Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  /**
   * Bytes in an encoding. A byte-order mark overrides the encoding, and is not part of the text.
   *
   * @throws java.nio.charset.CharacterCodingException with the place, if some bytes are not valid
   */
  public static Input decode(String name, byte[] bytes, Charset encoding) throws IOException {
    return new Input(Decoder.decode(name, bytes, encoding), null);
  }

  /**
   * This text with tokens from another lexer, which the parser then reads in place of its own. They
   * must be in order, and each must have the text that stands at its place, or none. A parse throws
   * {@code IllegalArgumentException} for one that breaks this, or whose type the grammar lacks.
   */
  public Input withTokens(List<Token> tokens) {
    return new Input(source, List.copyOf(tokens));
  }

  /** What errors call this input. */
  public String name() {
    return source.name();
  }

  /** The text, into which all offsets point. */
  public String text() {
    return source.text();
  }
}
