package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A partial parse within a token, a comment or a character, and what long ones cost. */
class ViablePrefixTest {
  private static final Map<String, Grammar> GRAMMARS =
      Stream.of("java", "json", "python", "go")
          .collect(Collectors.toMap(name -> name, Grammar::bundled));

  private static String text(String written) {
    return written.replace("⏎", "\n").replace("½", "\uD835").replace("§", "\\");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          java   ~ class A { /* a  ~ /* a   ~ 'void'
          java   ~ /               ~ /      ~ 'class'
          java   ~ class ½         ~ ½      ~ IDENTIFIER
          java   ~ class A{§u00    ~ §u00   ~ IDENTIFIER
          java   ~ class A{§uD835  ~ §uD835 ~ IDENTIFIER
          java   ~ class A ext§    ~ ext§   ~ 'extends'
          python ~ x = 1 + §       ~ §      ~ NUMBER
          python ~ x = 1 + §⏎      ~ ``     ~ NUMBER
          python ~ x = f'a         ~ ``     ~ FIELD
          json   ~ ["½             ~ "½     ~ STRING
          """)
  void aLivePrefixExpectsSomething(String name, String input, String unfinished, String type) {
    PartialParse parse = GRAMMARS.get(name).begin().feed(text(input));
    assertThat(parse.isViable()).isTrue();
    assertThat(parse.unfinished()).isEqualTo(text(unfinished));
    assertThat(parse.expected()).contains(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"json ~ [1 2", "json ~ [½", "java ~ class A exte½", "python ~ x = 1 +⏎"})
  void aDeadPrefixExpectsNothing(String name, String input) {
    PartialParse parse = GRAMMARS.get(name).begin().feed(text(input));
    assertThat(parse.isViable()).isFalse();
    assertThat(parse.expected()).isEmpty();
  }

  @Test
  void aCommentAfterTheLastTokenIsLive() {
    PartialParse parse = Grammar.compile("s : 'a' ; %skip /<[a-z]*>/ ;").begin().feed("a<b");
    assertThat(parse.expected()).isEmpty();
    assertThat(parse.canEnd()).isFalse();
    assertThat(parse.isViable()).isTrue();
  }

  @Test
  void aTokenMayBeUnfinishedWithinAnother() {
    String rules = "s : A C | '!' B ; A : 'ppp' ; B : /p+q+z/ ; C : /q+x/ ;";
    new Configurations(rules)
        .check(
            "pppqqx",
            grammar -> {
              assertThat(grammar.begin().feed("pppqq").expected()).containsExactly("C");
              assertThat(grammar.begin().feed("pppqq").unfinished()).isEqualTo("qq");
              assertThat(grammar.begin().feed("!pppqq").expected()).containsExactly("B");
            });
  }

  @Test
  void aTokenOfSeveralMatchesIsExpectedFromItsFirst() {
    Grammar grammar =
        Grammar.compile(
            Input.of("P.g4", "parser grammar P; options { tokenVocab = L; } s : TEXT ;"),
            Options.defaults(),
            Input.of(
                "L.g4",
                "lexer grammar L; OPEN : '<' -> more, pushMode(IN) ; mode IN; TEXT : '>' -> popMode ; ANY : . -> more ;"));
    assertThat(grammar.begin().expected()).containsExactly("TEXT");
    assertThat(grammar.begin().feed("<a").feed("b").expected()).containsExactly("TEXT");
    assertThat(grammar.open("").complete(0)).map(Completion::type).containsExactly("TEXT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"f ~ CALL", "<<END⏎a⏎EN ~ HERE", "1 [=[ a ] ~ CALL", "1 (* a (* b *) ~ NUMBER"})
  void aPatternMayWaitForTextThatItOnlyLooksAt(String input, String type) {
    Grammar grammar =
        Grammar.compile(
            """
            s : (CALL '!' | HERE | NUMBER)* ;
            CALL : /f(?=!)/ ;  HERE : /(?ms)<<(\\w+)\\n.*?^\\1$/ ;  NUMBER : /[0-9]+/ ;
            %skip /\\s+/ ;  %skip /(?s)\\[(=*)\\[.*?\\]\\1\\]/ ;
            %skip NOTE : '(*' (NOTE | /[a-z ]/)* '*)' ;
            """);
    assertThat(grammar.begin().feed(text(input)).expected()).contains(type);
    assertThat(grammar.open("").complete(0))
        .map(Completion::type)
        .containsExactly("CALL", "HERE", "NUMBER");
  }

  @Test
  void onlyTheTokensOfTheModeAreExpected() {
    Grammar python = GRAMMARS.get("python");
    assertThat(python.begin().feed("x = ").expected())
        .contains("LPAREN")
        .doesNotContain("F_LPAREN", "FIELD");
    assertThat(python.begin().feed("x = f'{").expected())
        .contains("F_LPAREN")
        .doesNotContain("LPAREN");
    assertThat(
            catchThrowableOfType(ParseException.class, () -> python.parse("x = f'{a}' + ;"))
                .expected())
        .contains("LPAREN")
        .doesNotContain("F_LPAREN", "FIELD");
  }

  @Test
  void recoveryExpectsWhatAParseDoesInEachMode() {
    Grammar python = GRAMMARS.get("python");
    for (String text : List.of("x = ;", "x = f'{a + ;}'", "x = f'{a}' + ;")) {
      assertThat(python.recover(text).errors().get(0).expected())
          .isEqualTo(
              catchThrowableOfType(ParseException.class, () -> python.parse(text)).expected());
    }
  }

  @Test
  void aReservedWordMayGrowIntoOneOfTwoTokensWithOnePattern() {
    Grammar grammar =
        Grammar.compile(
            "%lexing contextual ; s : B A ; A : /[xy]+/ ; B : /[xy]+/ ; %reserved A : 'x' ; %skip ' ' ;");
    assertThat(grammar.begin().feed("y x").expected()).containsExactly("A");
  }

  @Test
  void contextualLexingGoesOnAfterANamedToken() {
    Grammar grammar =
        Grammar.compile("%lexing contextual ; s : KEY ':' VALUE ; KEY : /[a-z]+/ ; VALUE : /.+/ ;");
    assertThat(grammar.begin().feed("ho").feed("st:a").feed(":b").finish())
        .hasToString("(s \"host\" \":\" \"a:b\")");
    assertThat(grammar.begin().feed("host").feedToken("':'", "=").feed("a:b").finish())
        .hasToString("(s \"host\" \"=\" \"a:b\")");
  }

  /** Lexing again copies the text, so the bytes that are allocated show it, with no clock. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          json   ~ ["               ~ ab§n§u0041      ~ "]
          java   ~ class A { /*     ~ a * b⏎          ~ */ }
          java   ~ class A { S s="  ~ a§n§u0041       ~ "; }
          java   ~ class A {⏎       ~ // a b c⏎       ~ }
          python ~ class A:⏎        ~ ` def f(): a⏎`  ~ ` pass`
          python ~ x = '''          ~ a b c⏎          ~ '''
          python ~ x = f'''         ~ a {b} c⏎        ~ '''
          python ~ x = 1⏎           ~ `# a b c⏎`      ~ y
          """)
  void feedingSmallChunksIsLinear(String name, String before, String unit, String after) {
    long[] bytes = new long[2];
    for (int i = 0; i < bytes.length; i++) {
      String text = text(before + unit.repeat(i == 0 ? 200 : 1_600) + after);
      long start = allocated();
      PartialParse parse = GRAMMARS.get(name).begin();
      for (int at = 0; at < text.length(); at += 4) {
        parse = parse.feed(text.substring(at, Math.min(text.length(), at + 4)));
        assertThat(at % 20 > 0 || parse.isViable()).isTrue();
      }
      bytes[i] = allocated() - start;
      assertThat(parse.canEnd()).isTrue();
      assertThat(parse.finish().end()).isPositive();
    }
    assertThat(bytes[1]).isLessThan(11 * bytes[0]);
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }

  /** The answers within a long match are remembered, and must be those of a parse fed at once. */
  @Test
  void chunksOfALongMatchGiveWhatOneChunkDoes() {
    Random random = new Random(2);
    Map<String, String> texts =
        Map.of(
            "go",
                "package a\nvar x = y /*"
                    + "a * b ".repeat(70)
                    + "\n".repeat(9)
                    + "*/\nvar z = `"
                    + "c".repeat(300)
                    + "`\n",
            "java",
                "class " + "A".repeat(400) + " { S s = \"" + "\\\\\\u0041𝒳".repeat(40) + "\"; }",
            "python",
                "x = \"\"\"" + "a \"b\" ".repeat(60) + "\n\"\"\" #" + "c".repeat(300) + "\ny");
    texts.forEach(
        (name, text) -> {
          PartialParse parse = GRAMMARS.get(name).begin();
          for (int at = 0; at < text.length(); ) {
            int end = Math.min(text.length(), at + 1 + random.nextInt(7));
            parse = parse.feed(text.substring(at, end));
            PartialParse whole = GRAMMARS.get(name).begin().feed(text.substring(0, end));
            assertThat(
                    List.of(parse.expected(), parse.unfinished(), parse.canEnd(), parse.isViable()))
                .as(name + " at " + end)
                .isEqualTo(List.of(whole.expected(), whole.unfinished(), whole.canEnd(), true));
            at = end;
          }
        });
  }
}
