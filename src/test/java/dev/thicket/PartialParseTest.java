package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartialParseTest {
  private static final Grammar JAVA = Grammar.bundled("java");
  private static final Grammar JSON = Grammar.bundled("json");

  @Test
  void forksAreIndependent() {
    PartialParse list = JSON.begin().feed("[1");
    assertThat(list.feed("2]").finish()).hasToString("(json (array \"[\" \"12\" \"]\"))");
    assertThat(list.feed(", tr").expected()).containsExactly("'true'");
    assertThat(list.expected()).containsExactly("','", "']'");
    assertThat(list.canEnd()).isFalse();
    assertThat(list.feed("]").canEnd()).isTrue();
  }

  @Test
  void unfinishedTextOffersWhatItCanBecome() {
    PartialParse keyword = JAVA.begin().feed("class A ext");
    assertThat(keyword.unfinished()).isEqualTo("ext");
    assertThat(keyword.expected()).containsExactly("'extends'");
    assertThat(JAVA.begin().feed("class A").unfinished()).isEmpty();
    assertThat(JSON.begin().feed("{\"a").expected()).containsExactly("STRING");
    assertThat(JSON.begin().feed("[1 2").expected()).isEmpty();
  }

  @Test
  void anErrorIsThrownAsSoonAsItsTokenIsComplete() {
    PartialParse open = JSON.begin().feed("[1,\n");
    assertThatThrownBy(() -> open.feed(" ]"))
        .isInstanceOf(ParseException.class)
        .hasMessageStartingWith("input:2:2: error: unexpected ']'; expected a value");
    assertThatThrownBy(() -> open.feed("@")).hasMessageContaining("no token matches '@'");
    assertThatThrownBy(() -> open.feedToken("':'", ":")).hasMessageContaining("unexpected ':'");
    assertThatThrownBy(open::finish).hasMessageContaining("unexpected end of input");
    assertThatThrownBy(() -> open.feedToken("NUMBR", "1"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("NUMBER");
  }

  @Test
  void tokensAndTextMix() {
    PartialParse parse = JSON.begin().feed("[1").feedToken("','", ",").feedToken("NUMBER", "one");
    assertThat(parse.feed("]").finish())
        .hasToString("(json (array \"[\" \"1\" \",\" \"one\" \"]\"))");
  }

  @Test
  void aSplitTokenIsOfferedWhereAllOfItFits() {
    assertThat(JAVA.begin().feed("class A { B<C<D").expected())
        .contains("'>'", "'>>'")
        .doesNotContain("'>>>'");
  }

  @Test
  void chunksMayEndAnywhere() throws IOException {
    assertSameInChunks(JAVA, Files.readString(Path.of("corpora/java/Shapes.java")));
    assertSameInChunks(JAVA, "class 𝒳 { /* a */ B<C<D>> e = 1.5e+3 >>> f /**/ ; // g\n}");
    assertSameInChunks(
        Grammar.compile("s : (A | AB | 'c')* ; A : 'a' ; AB : /a+b/ ;"), "aaabaaacaaaaaabaa");
    assertSameInChunks(
        Grammar.compile(
            """
            s : (OPEN INNER* CLOSE | WORD)* ;
            WORD : /[a-z]+/ ;
            OPEN : '<' -> push(tag) ;
            %mode tag ;
            INNER : /[a-z]/ ;
            CLOSE : '>' -> pop ;
            """),
        "ab<cde>fg<h>");
  }

  @Test
  void layoutIsTheSameInChunks() {
    Grammar python = Grammar.bundled("python");
    assertSameInChunks(
        python, "def f(a,\nb):\n  if a:\n    b # c\n\n# d\n  x = \\\n1\ny = '''\nz'''\r\nf(y)");
    assertSameInChunks(
        Grammar.bundled("go"), "package a\nfunc f() {\n  x := 1 +\n 2 /*\n*/ x++\n}\n");
    assertThat(python.begin().feed("if a").expected()).contains("':'").doesNotContain("INDENT");
    assertThat(python.begin().feed("if a:\n").expected()).containsExactly("INDENT");
    assertThatThrownBy(() -> python.begin().feed("a\nif a:\n   b\n c;"))
        .hasMessageStartingWith("input:4:1: error: this line's indentation matches no");
  }

  @Test
  void anAntlrLexerTakesChunksAndGoesOnAfterInvalidText(@TempDir Path folder) throws IOException {
    String text =
        """
        grammar Nested;
        s : (WORD | NOTE)* ';' ;
        WORD : [a-z]+ ;
        NOTE : '(' (NOTE | [a-z ])* ')' ;
        SPACE : ' ' -> skip ;
        """;
    Grammar grammar = Grammar.compile(Files.writeString(folder.resolve("Nested.g4"), text));
    assertSameInChunks(grammar, "ab (c (d) e) fg(());");
    assertThat(grammar.begin().feed("a (b (c)").expected()).containsExactly("NOTE");
    assertThat(grammar.recover("a ? b c d ! (e);").errors()).hasSize(2);
  }

  private static void assertSameInChunks(Grammar grammar, String text) {
    List<String> whole = describe(grammar.parse(text));
    Random random = new Random(1);
    for (int longest : List.of(1, 2, 5, 40)) {
      PartialParse parse = grammar.begin();
      for (int from = 0; from < text.length(); ) {
        int to = Math.min(text.length(), from + 1 + random.nextInt(longest));
        parse = parse.feed(text.substring(from, to));
        if (random.nextInt(1 + text.length() / 50) == 0) {
          assertThat(parse.expected())
              .isEqualTo(grammar.begin().feed(text.substring(0, to)).expected());
          assertThat(parse.canEnd()).isEqualTo(grammar.recognizes(text.substring(0, to)));
        }
        from = to;
      }
      assertThat(describe(parse.finish())).isEqualTo(whole);
    }
  }

  private static List<String> describe(Tree tree) {
    return Leaves.of(tree).stream()
        .map(leaf -> leaf.skippedBefore() + leaf.name() + leaf.start() + leaf.text())
        .toList();
  }

  @Test
  void aDeepParseForksWithoutCopyingAndAcrossThreads() {
    PartialParse deep = JSON.begin().feed("[".repeat(200_000));
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .allMatch(i -> deep.feed(i + "]").expected().equals(List.of("','", "']'"))))
        .isTrue();
  }
}
