package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the trees and forests of an ANTLR grammar offer beyond ANTLR's own. */
class AntlrTreesTest {
  private static final String CALCULATOR =
      """
      grammar G;
      s : value=e EOF ;
      e : '-' operand=e #neg | left=e op=('*' | '/') right=e #mul | left=e '+' right=e #add
        | callee=e '(' args+=e (',' args+=e)* ')' #call | NUMBER #number ;
      NUMBER : [0-9]+ ;
      NOTE : '#' -> channel(HIDDEN) ;
      """;

  @TempDir Path folder;

  private Grammar compile(String text) {
    return new AntlrFiles(folder, text).compile(Options.defaults());
  }

  private Configurations configurations(String text) {
    return new AntlrFiles(folder, text).configurations();
  }

  @Test
  void labelsAreFieldsAndLabels() {
    String input = "1*2/3+4(5,6)";
    configurations(CALCULATOR)
        .check(
            input,
            grammar -> {
              Tree call = grammar.parse(input).child("value");
              assertThat(call.label()).contains("call");
              assertThat(call.alternative().index()).isEqualTo(3);
              assertThat(call.children("args")).map(Tree::text).containsExactly("5", "6");
              Tree product = call.child("callee").child("left");
              assertThat(product.label()).contains("mul");
              assertThat(product.children())
                  .map(child -> child.field().orElse("") + "=" + child.text())
                  .containsExactly("left=1*2", "op=/", "right=3");
              assertThat(product.parent().orElseThrow().text()).isEqualTo("1*2/3+4");
            });
  }

  @Test
  void precedenceLeavesOneTreeWhoseValueIsInPostOrder() {
    String input = "-1*2+3*4";
    configurations(CALCULATOR)
        .check(
            input,
            grammar -> {
              Forest forest = grammar.forest(input);
              assertThat(forest.count()).hasToString("1");
              assertThat(forest.evaluate(new Postfix()))
                  .isEqualTo("- 1 number neg * 2 number mul + 3 number * 4 number mul add s ");
            });
  }

  @Test
  void aLoosePrefixOperatorInATightOperandIsSettledByPreferenceAlone() {
    Forest forest = compile("grammar G; e : e '*' e | e '+' e | '!' e | 'a' ;").forest("a*!a+a");
    assertThat(forest.trees().map(tree -> tree.children().get(2).text()))
        .containsExactlyInAnyOrder("!a+a", "a");
  }

  @Test
  void theForestShowsWhatAntlrHides() {
    String input = "a+a[a]";
    configurations("grammar G; e : e '[' (x | y) ']' | e '+' e | 'a' ; x : 'a' ; y : 'a' ;")
        .check(
            input,
            grammar -> {
              assertThat(grammar.forest(input).count()).hasToString("2");
              Ambiguity ambiguity = grammar.forest(input).ambiguities().get(0);
              assertThat(ambiguity.readings().trees().map(Tree::toString))
                  .containsExactlyInAnyOrder(
                      "(e (e \"a\") \"[\" (x \"a\") \"]\")", "(e (e \"a\") \"[\" (y \"a\") \"]\")");
            });
  }

  @Test
  void indirectLeftRecursionWorks() {
    assertThat(compile("grammar G; a : b 'x' | 'y' ; b : a 'z' ;").parse("yzx"))
        .hasToString("(a (b (a \"y\") \"z\") \"x\")");
  }

  @Test
  void endOfInputAddsNoTreesAndIsExpected() {
    Grammar grammar = compile("grammar G; s : line+ EOF? EOF ; line : 'a' (';' | EOF) ;");
    assertThat(grammar.forest("a;a").count()).hasToString("1");
    assertThatThrownBy(() -> grammar.parse("aa"))
        .hasMessageContaining("unexpected 'a'; expected ';' or end of input");
  }

  @Test
  void hiddenTokensAreKept() {
    assertThat(compile(CALCULATOR).tokenize("1#+"))
        .map(Token::type)
        .containsExactly("NUMBER", "NOTE", "'+'");
  }

  @Test
  void theStartIsTheFirstRuleUnlessAnUnusedOneHasEof() {
    Grammar grammar = compile("grammar G; item : 'a' ; file : item+ EOF ;");
    assertThat(grammar.parse("aa").name()).isEqualTo("file");
    assertThat(grammar.startingAt("item").parse("a").name()).isEqualTo("item");
    assertThat(compile("grammar G; s : 'a' ; t : 'b' EOF ;").parse("a").name()).isEqualTo("s");
  }

  @Test
  void anUnfinishedTokenIsAnError() {
    Grammar grammar = compile("grammar G; s : A* ; A : 'a' ; B : 'b' -> more ;");
    assertThat(grammar.tokenize("abba")).map(Token::text).containsExactly("a", "bba");
    assertThatThrownBy(() -> grammar.parse("abb")).hasMessageContaining("no token matches 'bb'");
  }

  @Test
  void emptyTokensCannotLoopForever() {
    Grammar grammar =
        compile(
            """
            parser grammar G; options { tokenVocab = L; } s : A ;
            lexer grammar L; A : 'a' ; IN : -> skip, mode(M) ; mode M; OUT : -> skip, mode(0) ;
            """);
    assertThatThrownBy(() -> grammar.parse("b")).hasMessageContaining("no token matches 'b'");
  }

  @Test
  void longChainsAndDeepNestingNeedNoStack() {
    StringBuilder text = new StringBuilder("grammar G; s : s '+' s | A | F0 ; A : '(' A? ')' ;");
    for (int i = 0; i < 10_000; i++) {
      text.append(i == 0 ? "F" : "fragment F").append(i).append(" : F").append(i + 1).append(";");
    }
    Grammar grammar = compile(text + "fragment F10000 : 'x' ;");
    for (String input :
        List.of("x+".repeat(50_000) + "x", "(".repeat(50_000) + ")".repeat(50_000))) {
      assertThat(grammar.parse(input).end()).isEqualTo(input.length());
    }
  }

  /** The tokens and labels of the only tree. */
  private static final class Postfix implements Semiring<String> {
    @Override
    public String zero() {
      return "none";
    }

    @Override
    public String one() {
      return "";
    }

    @Override
    public String plus(String a, String b) {
      return a.equals(zero()) ? b : a + " or " + b;
    }

    @Override
    public String times(String a, String b) {
      return a + b;
    }

    @Override
    public String token(Token token) {
      return token.text() + " ";
    }

    @Override
    public String alternative(Alternative alternative) {
      return alternative.label().orElse(alternative.rule()) + " ";
    }
  }
}
