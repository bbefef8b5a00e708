package dev.thicket.internal.reader.notation;

import static dev.thicket.internal.reader.notation.Reading.firstRule;
import static dev.thicket.internal.reader.notation.Reading.read;
import static dev.thicket.internal.reader.notation.Reading.typeName;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenRule.ModeChange;
import dev.thicket.internal.grammar.model.TokenRule.Operation;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokensTest {
  @Test
  void literalsBeatPatternsAndThenTheEarlierWins() {
    assertThat(rules("A : /a/ ; s : /b/ 'c'i 'd' ; E : 'e' | 'f' ; G : 'g'i ; H : 'h' ;"))
        .containsExactly("'d'", "H", "'c'i", "G", "A", "/b/", "E");
  }

  @Test
  void aLiteralMeansTheTokensDefinedAsExactlyIt() {
    assertThat(
            firstRule(
                """
                s : '+' x='"' 'SELECT'i 'select' '-' ;
                PLUS : "+" ; OPEN : '"' ; SELECT : 'select'i ; MINUS : /-/ ;
                %mode string ; CLOSE : '"' ;
                """))
        .isEqualTo("(PLUS (x=OPEN | x=CLOSE) SELECT 'select' '-')");
  }

  @Test
  void escapes() {
    TokenType type =
        read("s : \"\\n\\r\\t\\f\\b\\\\\\'\\\"\\u00e9f\\u{1F600}\\u{0}😀\" ;")
            .lexicon()
            .types()
            .get(2);
    assertThat(type.literal()).isEqualTo("\n\r\t\f\b\\'\"éf😀\0😀");
    assertThat(type.name()).isEqualTo("'\\n\\r\\t\\f\\b\\\\\\'\"éf😀\\u0000😀'");
  }

  @Test
  void fragmentsAndTokensAreWrittenOut() {
    Lexicon lexicon =
        read("s : N ; N : D+ (P D* %sep '_')? ; %fragment D : '0' | B ; B : '1' ; P : '.' ;")
            .lexicon();
    Pattern digit = new Pattern.Choice(List.of(literal("0"), literal("1")));
    Pattern list = sequence(digit, repeat(sequence(literal("_"), digit), 0, Pattern.UNBOUNDED));
    assertThat(lexicon.rules().get(2).pattern())
        .isEqualTo(
            sequence(
                repeat(digit, 1, Pattern.UNBOUNDED),
                repeat(sequence(literal("."), repeat(list, 0, 1)), 0, 1)));
    assertThat(lexicon.types())
        .extracting(TokenType::name)
        .containsExactly("end of input", "invalid text", "N", "B", "P");
  }

  @Test
  void suppliedTokensHaveNoRule() {
    assertThat(firstRule("%token A, B C ; s : A B C ;")).isEqualTo("(A B C)");
    assertThat(rules("%token A, B C ; s : A B C ;")).isEmpty();
  }

  @Test
  void skippedTokensAreKeptOnlyIfTheyHaveAName() {
    assertThat(
            rules(
                """
                s : X ;
                %skip A B ; %skip /\\s*/ ; %skip C : /c/ ; %skip F ; %skip (F F) ; %skip A | F ;
                A : /a/ ; B : /b/ ; X : /x/ ; %fragment F : /f/ ;
                """))
        .containsExactly(
            "dropped", "skipped C", "dropped", "dropped", "dropped", "skipped A", "skipped B", "X");
  }

  @Test
  void modesHoldTheTokenRulesThatFollow() {
    Lexicon lexicon =
        read("""
                OPEN : /a/ -> push(string) ;
                %mode string ; CLOSE : /b/ -> pop ; %skip /c/ -> pop, mode(inner), push(default) ;
                %mode inner default ; BOTH : /d/ ;
                %mode string ; s : /e/ ;
                """)
            .lexicon();
    assertThat(lexicon.modes()).containsExactly("default", "string", "inner");
    assertThat(lexicon.rules())
        .extracting(TokenRule::modes)
        .containsExactly(
            IntList.of(0), IntList.of(1), IntList.of(1), IntList.of(2, 0), IntList.of(0));
    assertThat(lexicon.rules().get(0).modeChanges())
        .containsExactly(new ModeChange(Operation.PUSH, 1));
    assertThat(lexicon.rules().get(2).modeChanges())
        .containsExactly(
            new ModeChange(Operation.POP, 0),
            new ModeChange(Operation.SET, 2),
            new ModeChange(Operation.PUSH, 0));
  }

  @Test
  void contextualKeywordsStandForTheirIdentifier() {
    String grammar =
        """
        s : x=ID - ('var' | YIELD) ID - 'yield'* 'if' ;
        ID : /[a-z]+/ ; YIELD : 'yield' ;
        %contextual ID : 'var', YIELD 'unused' ;
        """;
    assertThat(firstRule(grammar)).isEqualTo("(x=ID-YIELD-'var' ID-YIELD* 'if')");
    assertThat(read(grammar).lexicon().types())
        .filteredOn(type -> type.standsFor() == 2)
        .extracting(TokenType::name)
        .containsExactly("YIELD", "'var'", "'unused'");
  }

  @Test
  void eachPieceOfASplitTokenHasItsOwnType() {
    String grammar = "s : '>>=' ; GT : '>' ; %split '>>=' : '>' '>', '=' ;";
    assertThat(read(grammar).lexicon().types().subList(2, 8))
        .containsExactly(
            TokenType.plain("GT", ">"),
            new TokenType("'>>='", ">>=", TokenType.NONE, IntList.of(4, 5, 7)),
            new TokenType("GT", ">", 2, IntList.of()),
            new TokenType("GT", ">", 2, IntList.of()),
            TokenType.plain("'='", "="),
            new TokenType("'='", "=", 6, IntList.of()));
    assertThat(rules(grammar)).containsExactly("GT", "'>>='", "'='");
    assertThat(firstRule(grammar)).isEqualTo("'>>='");
  }

  private static List<String> rules(String grammar) {
    Definition definition = read(grammar);
    return definition.lexicon().rules().stream().map(rule -> show(rule, definition)).toList();
  }

  private static String show(TokenRule rule, Definition definition) {
    if (rule.type() == TokenType.NONE) {
      assertThat(rule.skipped()).isTrue();
      return "dropped";
    }
    return (rule.skipped() ? "skipped " : "") + typeName(rule.type(), definition);
  }

  private static Pattern literal(String text) {
    return Patterns.literal(text, false);
  }

  private static Pattern sequence(Pattern... parts) {
    return new Pattern.Sequence(List.of(parts));
  }

  private static Pattern repeat(Pattern body, int min, int max) {
    return new Pattern.Repeat(body, min, max, true);
  }
}
