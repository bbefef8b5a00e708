package dev.thicket.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. It never replaces what it cannot decode. */
public final class Decoder {
  /** What a lenient decoder puts for bytes that are not valid. */
  public static final char REPLACEMENT = '\uFFFD';

  private static final class InvalidBytes extends CharacterCodingException {
    private static final long serialVersionUID = 1L;

    private final String message;

    InvalidBytes(String message) {
      this.message = message;
    }

    @Override
    public String getMessage() {
      return message;
    }
  }

  private Decoder() {}

  /** Decodes in the encoding of the byte-order mark, which is dropped, or else in the given one. */
  public static Source decode(String name, byte[] bytes, Charset encoding)
      throws CharacterCodingException {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return decode(name, bytes, 3, UTF_8);
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return decode(name, bytes, 4, Charset.forName("UTF-32LE"));
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return decode(name, bytes, 4, Charset.forName("UTF-32BE"));
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return decode(name, bytes, 2, UTF_16LE);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return decode(name, bytes, 2, UTF_16BE);
    }
    return decode(name, bytes, 0, encoding);
  }

  /**
   * Decodes a grammar file, in the fallback only if it has no byte-order mark and is not UTF-8.
   * Text in a legacy encoding is hardly ever valid UTF-8, and text in UTF-16 shows by its zeros.
   */
  public static Source decodeGrammar(String name, byte[] bytes, Charset fallback)
      throws CharacterCodingException {
    Source source;
    try {
      source = decode(name, bytes, UTF_8);
    } catch (CharacterCodingException notUtf8) {
      source = decode(name, bytes, fallback);
    }
    if (wideEncoding(source.text()) != null) {
      source = decode(name, bytes, fallback);
    }
    String wide = wideEncoding(source.text());
    if (wide != null) {
      throw new InvalidBytes(
          new Span(source, 0, 0).place()
              + ": error: this looks like "
              + wide
              + " with no byte-order mark");
    }
    return source;
  }

  /**
   * The name of the UTF-16 or UTF-32 that a text seems to be in, if it was misread byte by byte, by
   * the zeros around its first two characters; else null.
   */
  public static @Nullable String wideEncoding(String text) {
    String head = text.substring(0, Math.min(4, text.length()));
    if (head.indexOf(0) < 0) {
      return null;
    }
    return switch (head.replaceAll("[^\\x00]", "x")) {
      case "x\0x\0" -> "UTF-16LE";
      case "\0x\0x" -> "UTF-16BE";
      case "x\0\0\0" -> "UTF-32LE";
      case "\0\0\0x" -> "UTF-32BE";
      default -> null;
    };
  }

  private static Source decode(String name, byte[] bytes, int from, Charset encoding)
      throws CharacterCodingException {
    // The lenient decoder is much the faster, and a replacement character shows where it failed.
    String text = new String(bytes, from, bytes.length - from, encoding);
    if (text.indexOf(REPLACEMENT) >= 0) {
      CharsetDecoder strict = encoding.newDecoder();
      ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
      CharBuffer out = CharBuffer.allocate(text.length());
      CoderResult result = strict.decode(in, out, true);
      if (result.isError()) {
        String bad =
            HexFormat.ofDelimiter(" ")
                .withPrefix("0x")
                .withUpperCase()
                .formatHex(bytes, in.position(), in.position() + result.length());
        Span place = new Span(new Source(name, text), out.position(), out.position() + 1);
        throw new InvalidBytes(
            place.place() + ": error: " + bad + " is not valid " + encoding.name());
      }
    }
    return new Source(name, text);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
