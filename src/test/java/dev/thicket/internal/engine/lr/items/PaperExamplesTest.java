package dev.thicket.internal.engine.lr.items;

import static dev.thicket.internal.engine.lr.table.Construction.CANONICAL;
import static dev.thicket.internal.engine.lr.table.Construction.LALR;
import static dev.thicket.internal.engine.lr.table.Construction.PARTITIONED;
import static dev.thicket.internal.engine.lr.table.Construction.SPLIT;
import static dev.thicket.internal.engine.lr.table.Construction.TAINTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.ForkBound;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.oracle.Models;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The grammars that the papers print. Each count here includes the state after the end. */
class PaperExamplesTest {
  private static final String G1 = "s1 : l '=' r | r ; l : '*' r | 'i' ; r : l ;";
  private static final String G3 =
      """
      s3 : 'a' x 'd' | 'a' y 'c' | 'b' 'a' x 'e' | 'b' 'a' y 'd' | 'c' x 'd' | 'c' y 'c' ;
      x : 'c' 'e' ;  y : 'c' z ;  z : 'e' w ;  w : ;
      """;

  private static LrTable table(String grammar, Construction construction) {
    return table(grammar, construction, 1);
  }

  private static LrTable table(String grammar, Construction construction, int k) {
    return new TableBuilder(Models.of(grammar), Resolution.NONE, new TableBudget(Long.MAX_VALUE))
        .build(construction, k);
  }

  private static List<String> conflictTokens(LrTable table) {
    return table.conflicts().stream()
        .map(choice -> table.grammar.model.lexicon().types().get(choice.token()).name())
        .toList();
  }

  @Test
  void symbolicG1IsLalr() {
    assertThat(table(G1, LALR).conflicts()).isEmpty();
    assertThat(table(G1, LALR).stateCount()).isEqualTo(11);
    assertThat(table(G1, CANONICAL).stateCount()).isEqualTo(15);
  }

  @Test
  void symbolicG2HasAGenuineConflict() {
    LrTable table = table("s : x 'b' | y 'b' ; x : 'a' ; y : 'a' ;", SPLIT);
    assertThat(conflictTokens(table)).containsExactly("'b'");
    assertThat(table.reduceReduce()).isOne();
  }

  @Test
  void symbolicG3SplitsItsTwoCriticalStates() {
    assertThat(conflictTokens(table(G3, LALR))).containsExactly("'d'");
    assertThat(table(G3, SPLIT).conflicts()).isEmpty();
    assertThat(table(G3, SPLIT).stateCount()).isEqualTo(table(G3, LALR).stateCount() + 2);
  }

  @Test
  void symbolicG4LeavesTheStatesOfG1Merged() {
    String g4 = "s4 : s1 | s3 ;" + G1 + G3;
    assertThat(table(g4, SPLIT).conflicts()).isEmpty();
    assertThat(table(g4, SPLIT).stateCount())
        .isEqualTo(table(g4, LALR).stateCount() + 2)
        .isLessThan(table(g4, CANONICAL).stateCount());
  }

  @Test
  void taintingSplitsTheHeadStateAndTheConflictButNoAdequateState() {
    String grammar =
        """
        s : 'a' x 'a' | 'b' x 'b' | 'a' y 'b' | 'b' y 'a' ;
        x : 'c' x2 ;  y : 'c' y2 ;  x2 : 'c' ;  y2 : 'c' ;
        """;
    int merged = table(grammar, LALR).stateCount();
    assertThat(table(grammar, LALR).reduceReduce()).isEqualTo(2);
    assertThat(table(grammar, TAINTED).conflicts()).isEmpty();
    assertThat(table(grammar, TAINTED).stateCount()).isEqualTo(merged + 2);
    assertThat(table(grammar, CANONICAL).stateCount()).isEqualTo(merged + 4);
  }

  @Test
  void continuationsDeferTheReductionOfAnOption() {
    assertThat(table("field : '*'? e | e e ; e : 'x' ;", LALR).conflicts()).isEmpty();
    assertThat(table("field : star e | e e ; star : '*' | ; e : 'x' ;", CANONICAL).conflicts())
        .isNotEmpty();
    assertThat(table("e : e '[' e (',' e)* ','? ']' | 'x' ;", LALR).conflicts()).isEmpty();
    assertThat(table("s : 'x'* 'a' | 'x'* 'b' | ('x' 'x')* 'c' ;", LALR).conflicts()).isEmpty();
  }

  @Test
  void continuationsAreLinearInTheRule() {
    String rules = "a : 'a' ; b : 'b' ;";
    int items = table("s :" + " (a | b)".repeat(30) + ";" + rules, LALR).grammar.itemCount();
    int twice = table("s :" + " (a | b)".repeat(60) + ";" + rules, LALR).grammar.itemCount();
    assertThat(twice).isLessThan(items * 9 / 4);
  }

  @Test
  void copiesOfAnAlternativeReduceTogether() {
    String grammar =
        """
        %attribute target ;
        s : e<target> '=' e | e ;
        e : '(' e<^target> (',' e<^target>)* ')' | 'x' | '1' {!target} ;
        """;
    assertThat(table(grammar, LALR).conflicts()).isEmpty();
  }

  @Test
  void statesGrowGentlyWithLevelsOfPrecedence() {
    String grammar =
        IntStream.range(0, 20)
                .mapToObj(level -> "e '" + level + "' e #l" + level)
                .collect(Collectors.joining(" | ", "e : ", " | '-' e #neg | '(' e ')' | 'x' ;"))
            + IntStream.range(0, 20)
                .mapToObj(level -> (level == 10 ? "%prefix neg ;" : "") + "%left l" + level + ";")
                .collect(Collectors.joining());
    assertThat(table(grammar, SPLIT).conflicts()).isEmpty();
    assertThat(table(grammar, SPLIT).stateCount()).isLessThan(20 * 20 * 2);
  }

  @Test
  void theExampleOfXlrHasTwoForksAndIsLr2() {
    String grammar = "s : x 'c' 'a' | y 'c' 'b' ; x : 'c' ; y : 'c' ;";
    assertThat(conflictTokens(table(grammar, CANONICAL))).containsExactly("'c'");
    assertThat(ForkBound.of(table(grammar, SPLIT))).hasValue(2);
    assertThat(table(grammar, PARTITIONED, 2).conflicts()).isEmpty();
  }

  @Test
  void aDeferredBranchHasAForkBoundButNoK() {
    String grammar =
        """
        program : statement* ;
        statement : name ':=' expr ';' | expr '=' expr ';' ;
        name : 'x' | name '.' 'x' ;
        expr : 'x' | expr '.' 'x' | '(' expr ')' ;
        """;
    assertThat(table(grammar, PARTITIONED, 3).conflicts()).isNotEmpty();
    assertThat(ForkBound.of(table(grammar, SPLIT))).hasValue(2);
  }

  @Test
  void forksThatPartAgainOrNestAreAllCounted() {
    String twice =
        """
        s : x 'c' p 'e' 'a' | x 'c' q 'e' 'b' | y 'c' 'd' 'e' 'c' ;
        x : 'c' ;  y : 'c' ;  p : 'd' ;  q : 'd' ;
        """;
    assertThat(ForkBound.of(table(twice, SPLIT))).hasValue(3);
    assertThat(ForkBound.of(table("s : s s | 'a' ;", SPLIT))).isEmpty();
    assertThat(ForkBound.of(table("s : x | y ; x : 'a' ; y : 'a' ;", SPLIT))).isEmpty();
  }

  @Test
  void aMarkedCallIsPredictedWhereItBegins() {
    String e = "e : @e '+' 'x' | 'x' ;";
    assertThat(table("s : @e 'a' | @e 'b' | '(' @e ')' ;" + e, LALR).conflicts()).isEmpty();
    assertThat(table("s : e 'a' | 'x' 'b' ;" + e, LALR).conflicts()).isEmpty();
    assertThat(conflictTokens(table("s : @e 'a' | 'x' 'b' ;" + e, CANONICAL)))
        .containsExactly("'x'");
  }
}
