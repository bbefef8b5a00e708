package dev.thicket.internal.grammar.expand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExpansionProblemsTest {
  private static List<String> problems(String grammar) {
    return ExpandedGrammar.of(grammar).problems();
  }

  @Test
  void unreachableRules() {
    assertThat(problems("s : 'a' ; t : u ; u : 'b' ; v : 'c' ; %start s t ;"))
        .containsExactly("g:1:29: warning: rule 'v' is unreachable: no start rule leads to it");
  }

  @Test
  void unproductiveRules() {
    assertThat(problems("s : t* | (t | 'a') ; t : 'a' t+ ;"))
        .containsExactly(
            "g:1:22: warning: rule 't' is unproductive: it matches no input, because no"
                + " alternative ever finishes");
  }

  @Test
  void anOperatorWithoutPrecedence() {
    assertThat(problems("e : e '+' e #add | e '!' | '(' e ')' | e | 'x' ; %left add ;"))
        .containsExactly(
            "g:1:20: warning: this operator has no precedence, though others of 'e' do, so inputs"
                + " that mix them are ambiguous");
  }

  @Test
  void aPrecedenceThatDoesNotFit() {
    assertThat(
            problems(
                """
                e : '(' e ')' #group
                  | e '+' e #add
                  | '-' e #neg
                  | 'x' ;
                %left group ; %prefix add ; %postfix neg ;
                """))
        .containsExactly(
            "g:1:5: error: this alternative has a precedence but no operand: it neither begins nor"
                + " ends with 'e', or with a rule that has 'e' as an alternative",
            "g:2:5: error: a %prefix alternative must begin with an operator and end with 'e'",
            "g:3:5: error: a %postfix alternative must begin with 'e' and end with an operator");
  }

  @Test
  void aDemandThatNoTreeMeets() {
    assertThat(problems("s : 'a' | u ; u : t<p> ; t : 'b' {!p} | '(' t<^p> ')' ; %attribute p ;"))
        .containsExactly(
            "g:1:19: warning: this never matches: no tree of 't' has the attributes demanded here");
  }

  @Test
  void oneChildUnderTwoDemands() {
    String rest = " ; t : 'a' {!p} | 'b' ; %attribute p ;";
    assertThat(problems("s : (t<p> | t) 'c'" + rest))
        .containsExactly(
            "g:1:13: error: the same child can match here and elsewhere in this alternative under"
                + " different attribute or precedence demands, so one tree would count twice; use"
                + " separate alternatives");
    assertThat(problems("s : (t<p> 'c' | t 'd')" + rest)).isEmpty();
    assertThat(problems("s : (t<p> | t<p>) t" + rest)).isEmpty();
  }
}
