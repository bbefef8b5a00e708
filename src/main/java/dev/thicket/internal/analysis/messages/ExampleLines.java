package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.messages.MessageFile.Line;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the three kinds of line that hold an example. */
public final class ExampleLines {
  private static final Pattern STRING_PART =
      Pattern.compile("([^\"\\\\]+)|\\\\([\"\\\\/bfnrt])|\\\\u([0-9a-fA-F]{4})");

  /** Why a line is no example of a syntax error. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    final String reason;

    Unusable(String reason) {
      super(reason, null, false, false);
      this.reason = reason;
    }
  }

  private ExampleLines() {}

  /** The plainest line that reads back as an example. */
  public static String write(Example example) {
    String text = example.text();
    if (!example.isText()) {
      return MessageFile.TOKENS + ": " + Escapes.forTerminal(text);
    }
    return !text.isEmpty() && text.equals(Escapes.forTerminal(text.strip()))
        ? MessageFile.INPUT + ": " + text
        : MessageFile.QUOTED + ": " + Escapes.forTerminal(Escapes.json(text));
  }

  static Example read(Line line, CompiledGrammar subject) throws Unusable {
    if (line.key().equals(MessageFile.TOKENS)) {
      return Example.named(subject.lexicon(), types(line.value(), subject.lexicon()));
    }
    String text = line.key().equals(MessageFile.QUOTED) ? unquote(line.value()) : line.value();
    return new Example(text, true, subject.lexer().tokenize(text));
  }

  private static String unquote(String string) throws Unusable {
    StringBuilder text = new StringBuilder();
    Matcher part = STRING_PART.matcher(string);
    int at = 1;
    while (at < string.length() && part.region(at, string.length()).lookingAt()) {
      if (part.group(1) != null) {
        text.append(part.group(1));
      } else if (part.group(2) != null) {
        text.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(part.group(2))));
      } else {
        text.append((char) HexFormat.fromHexDigits(part.group(3)));
      }
      at = part.end();
    }
    if (!string.startsWith("\"") || !string.substring(at).equals("\"")) {
      throw new Unusable("'quoted:' takes one JSON string");
    }
    return text.toString();
  }

  /** A name may have a space in it, so the longest that fits is taken. */
  private static IntList types(String names, Lexicon lexicon) throws Unusable {
    IntList types = new IntArrayList();
    for (String rest = names; !rest.isEmpty(); ) {
      int best = TokenType.NONE;
      int length = 0;
      for (int type = Lexicon.RESERVED_TYPES.size(); type < lexicon.types().size(); type++) {
        String name = Escapes.forTerminal(lexicon.types().get(type).name());
        if (name.length() > length && beginsWithWord(rest, name)) {
          best = type;
          length = name.length();
        }
      }
      if (best == TokenType.NONE) {
        throw new Unusable("the grammar has no token " + rest.split("\\s", 2)[0]);
      }
      types.addAll(lexicon.spelling(best));
      rest = rest.substring(length).strip();
    }
    return types;
  }

  private static boolean beginsWithWord(String text, String word) {
    return text.startsWith(word)
        && (text.length() == word.length() || Character.isWhitespace(text.charAt(word.length())));
  }
}
