package dev.thicket.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenRule.ModeChange;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.reader.regex.RegexParser;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Builds a lexicon rule by rule, and writes what its lexer makes of a text. */
final class Lexicons {
  private final List<TokenType> types = new ArrayList<>(Lexicon.RESERVED_TYPES);
  private final List<TokenRule> rules = new ArrayList<>();
  private final List<String> modes = new ArrayList<>(List.of("0"));
  private IntList currentModes = IntList.of(0);

  /** Puts the rules that follow into these modes. */
  Lexicons in(int... numbers) {
    currentModes = IntList.of(numbers);
    for (int mode : numbers) {
      while (modes.size() <= mode) {
        modes.add(Integer.toString(modes.size()));
      }
    }
    return this;
  }

  Lexicons token(String name, String regex, ModeChange... changes) {
    return rule(regex, type(TokenType.plain(name, null)), false, changes);
  }

  Lexicons skip(String regex, ModeChange... changes) {
    return rule(regex, TokenType.NONE, true, changes);
  }

  Lexicons keptAside(String name, String regex, ModeChange... changes) {
    return rule(regex, type(TokenType.plain(name, null)), true, changes);
  }

  /** A token whose pieces are named by their texts. */
  Lexicons split(String... texts) {
    IntList pieces = new IntArrayList();
    for (String text : texts) {
      pieces.add(type(TokenType.plain(text, text)));
    }
    String whole = String.join("", texts);
    int type = type(new TokenType(whole, whole, TokenType.NONE, pieces));
    return rule("\\Q" + whole + "\\E", type, false);
  }

  Lexicon lexicon() {
    return new Lexicon(types, rules, modes);
  }

  Lexer lexer() {
    Problems problems = new Problems();
    Lexer lexer = Lexer.compile(lexicon(), problems);
    assertThat(problems.sorted()).noneMatch(Problem::isError);
    return lexer;
  }

  /** Each problem as its kind, the expression it is at, and its message. */
  List<String> problems() {
    Problems problems = new Problems();
    Lexer.compile(lexicon(), problems);
    return problems.sorted().stream()
        .map(
            p ->
                (p.isError() ? "error /" : "warning /")
                    + p.span().source().text()
                    + "/ "
                    + p.message())
        .toList();
  }

  /** Each token but the end of input, as {@code NAME(text)}. */
  String read(String text) {
    Tokens tokens = lexer().tokenize(text);
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < tokens.count && tokens.types[i] != Lexicon.END; i++) {
      String name = types.get(tokens.types[i]).name();
      shown.add(name + "(" + text.substring(tokens.starts[i], tokens.ends[i]) + ")");
    }
    return String.join(" ", shown);
  }

  static IntList drain(TokenStream stream) {
    IntArrayList all = new IntArrayList();
    do {
      int length = stream.advance();
      assertThat(length).isPositive();
      all.addElements(all.size(), stream.batch(), 0, length);
    } while (all.topInt() != Lexicon.END && all.topInt() != Lexicon.INVALID);
    return all;
  }

  private int type(TokenType type) {
    types.add(type);
    return types.size() - 1;
  }

  private Lexicons rule(String regex, int type, boolean skipped, ModeChange... changes) {
    Span span = new Span(new Source("rule" + rules.size(), regex), 0, regex.length());
    Problems problems = new Problems();
    rules.add(
        new TokenRule(
            RegexParser.parse(span, false, problems),
            type,
            skipped,
            currentModes,
            List.of(changes),
            span));
    assertThat(problems.sorted()).isEmpty();
    return this;
  }
}
