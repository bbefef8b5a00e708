package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With no parser to ask, the reader gives what the scanners give. */
class TokenReaderTest {
  private static final int TEXTS = 200;

  @Test
  void layoutWithIndentation() {
    compare(
        Grammar.compile(
            """
            s : (W | '(' | ')' | '>' | '>>' | NL | IN | OUT)* ;
            W : /[a-z]+/ ;
            %split '>>' : '>' '>' ;
            %newline NL ;  %indent IN OUT ;  %brackets '(' ')' ;  %continuation /\\\\\\n/ ;
            %skip /\\s+/ ;  %skip COMMENT : /#.*/ ;
            """),
        "a",
        "b ",
        "\n",
        "\n ",
        "\n  ",
        "\n\t",
        "\r\n",
        "()",
        "(a\n)",
        ")",
        ">",
        "\\\n",
        "#c",
        "?");
  }

  @Test
  void modesThatEndAndEscapes() {
    compare(
        Grammar.compile(
            """
            s : (W | EQ | V | Q | ';')* ;
            W : /[a-z]+/ ;  EQ : '=' -> push(value) ;  Q : '"' -> push(string) ;
            %newline ';' %after W V ;  %escapes unicode ;
            %skip /\\s+/ ;  %skip OPEN : '/*' -> push(comment) ;
            %mode value %line ;  V : /\\S+/ ;  %skip /\\s+/ ;
            %mode string %line %closed ;  %skip '"' -> pop ;  %skip /[^"\\n]/ ;
            %mode comment %closed ;  %skip '*/' -> pop ;  %skip /[^*]+|\\*/ ;
            """),
        "a",
        " ",
        "\n",
        "=",
        "\"",
        "/*",
        "*/",
        "\\u0061",
        "\\u000a",
        "\\",
        "😀");
  }

  @Test
  void antlrsAdditions() {
    String lexer =
        """
        lexer grammar L;
        W : [a-z]+ ;  NEST : '{' (NEST | ~[{}])* '}' ;  LINE : '#' ~'\\n'* ('\\n' | EOF) ;
        WS : [ \\n]+ -> channel(HIDDEN) ;  OPEN : '"' -> more, pushMode(IN) ;  AT : '@' -> pushMode(TAG) ;
        mode IN;  STRING : '"' -> popMode ;  PART : . -> more ;
        mode TAG;  DIGIT : [0-9] ;  DONE : -> popMode ;
        """;
    compare(
        Grammar.compile(
            Input.of("P.g4", "parser grammar P; options { tokenVocab=L; } s : .* ;"),
            Options.defaults(),
            Input.of("L.g4", lexer)),
        "a",
        " ",
        "\n",
        "{",
        "}",
        "#",
        "\"",
        "@",
        "1");
  }

  private static void compare(Grammar grammar, String... parts) {
    Lexer lexer = grammar.compiled().lexer();
    Random random = new Random(1);
    for (int i = 0; i < TEXTS; i++) {
      StringBuilder built = new StringBuilder();
      random.ints(i % 12, 0, parts.length).forEach(part -> built.append(parts[part]));
      String text = built.toString();
      Tokens all = lexer.tokenizeAll(text);
      IntList skipped = new IntArrayList();
      assertThat(read(lexer, text, skipped))
          .as(text)
          .isEqualTo(IntStream.range(0, all.count).mapToObj(at -> shown(all, at)).toList());
      assertThat((Object) skipped).as(text).isEqualTo(all.skipped);
    }
  }

  /** Also checks that no token changes with the text beyond its horizon. */
  private static List<String> read(Lexer lexer, String text, IntList skipped) {
    TokenReader reader = lexer.reader(text);
    List<String> tokens = new ArrayList<>();
    for (LexerState state = LexerState.START; ; ) {
      ReadToken token = reader.next(state, null);
      tokens.add(shown(token.type(), token.start(), token.end(), token.fault()));
      skipped.addAll(token.skipped());
      if (token.horizon() <= text.length()) {
        String changed = text.substring(0, token.horizon()) + "a";
        assertThat(lexer.reader(changed).next(state, null).after())
            .as(text)
            .isEqualTo(token.after());
      }
      if (token.type() == Lexicon.END) {
        return tokens;
      }
      state = token.after();
    }
  }

  private static String shown(Tokens tokens, int at) {
    boolean isInvalid = tokens.types[at] == Lexicon.INVALID;
    String fault = isInvalid ? tokens.faults.get(tokens.starts[at]) : null;
    return shown(tokens.types[at], tokens.starts[at], tokens.ends[at], fault);
  }

  private static String shown(int type, int start, int end, String fault) {
    return type + "@" + start + "-" + end + (fault == null ? "" : " " + fault);
  }
}
