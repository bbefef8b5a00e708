package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The values that records get where several readings are possible, or a wrong one is near. */
class RecordReadingTest {
  private static final Grammar WORD = Grammar.compile("s : /[^ ]+/ ;");

  @Test
  void aDoubleIsRoundedAsJavaRoundsIt() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                ("0 -0 -0.0 0e999 .5 5. +1 1E+2 1e-400 4.9e-324 1.7976931348623157e308 1e23 8.5e22"
                        + " 9007199254740993 9007199254740993.0 999999999999999999e289 1e-289"
                        + " 0.00000000000000000000123 18446744073709551617 1e00002 -Infinity")
                    .split(" ")));
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double any = Double.longBitsToDouble(random.nextLong() >>> 2 | (i & 1L) << 61);
      texts.add(Double.toString(i % 2 == 0 ? any : 1 / any));
      texts.add(Double.toString(random.nextDouble() / 100));
      texts.add((random.nextLong() >> random.nextInt(64)) + "e" + (random.nextInt(600) - 320));
      BigDecimal midway = new BigDecimal(any).add(new BigDecimal(Math.ulp(any) / 2));
      texts.add(midway.round(new MathContext(18)).toString());
    }
    RecordParser<Double> parser = RecordParser.of(WORD, double.class);
    for (String text : texts) {
      assertThat(parser.parse(text).toString()).as(text).isEqualTo(Double.valueOf(text).toString());
    }
  }

  @Test
  void aTextThatIsNoNumberOrTooLargeIsRefused() {
    for (String text : List.of("1e999", "-1e309", "-", ".", "1e", "1e-", "1.2.3", "1.5x", "1e5x")) {
      assertThatThrownBy(() -> RecordParser.of(WORD, double.class).parse(text), text)
          .hasMessageContaining("not a number that the type double can hold");
    }
    assertThatThrownBy(() -> RecordParser.of(WORD, float.class).parse("1e39"))
        .hasMessageContaining("not a number that the type float can hold");
  }

  record Port(int value) {
    Port {
      if (value > 65535) {
        throw new NumberFormatException("a port is at most 65535");
      }
    }
  }

  @Test
  void aConstructorKeepsItsMessage() {
    assertThatThrownBy(() -> RecordParser.of(WORD, Port.class).parse("70000"))
        .hasMessageStartingWith("input:1:1: error: a port is at most 65535");
  }

  record Names(List<String> names) {}

  private static List<String> names(String rules, String input) {
    Grammar grammar = Grammar.compile(rules + " ID : /[a-z]+/ ; %skip ' ' ;");
    return RecordParser.of(grammar, Names.class).parse(input).names();
  }

  @Test
  void itemsThatAreListsThemselvesStayApart() {
    String row = " row : ID+ %sep ',' ';' ;";
    assertThat(names("s : names=row+ ;" + row, "a,b; c;")).containsExactly("a,b;", "c;");
    assertThat(names("s : 'x' names=rows ; rows : row | rows row ;" + row, "x a,b; c;"))
        .containsExactly("a,b;", "c;");
    assertThat(names("s : 'x' names=row ;" + row, "x a,b;")).containsExactly("a", "b");
    assertThat(names("s : ID | s ',' ID ;", "a,b,c")).containsExactly("a", "b", "c");
  }

  enum Sign {
    MINUS,
    DASH,
    AB,
    A_B
  }

  record Signs(List<Sign> signs) {}

  @Test
  void theNameOfATokenCountsBeforeItsText() {
    Grammar grammar =
        Grammar.compile(
            "s : signs=(DASH | MINUS | A_B | AB)+ ; DASH : '-' ; MINUS : '~' ; A_B : '1' ; AB : '2' ;");
    assertThat(RecordParser.of(grammar, Signs.class).parse("-~12").signs())
        .containsExactly(Sign.DASH, Sign.MINUS, Sign.A_B, Sign.AB);
  }

  sealed interface Twin {}

  record OneNode() implements Twin {}

  record OneTwin() implements Twin {}

  @Test
  void twoRecordsForOneLabelAreAMismatch() {
    assertThatThrownBy(() -> RecordParser.of(Grammar.compile("s : 'a' #one ;"), Twin.class))
        .hasMessageContaining("the label 'one' could be OneNode or OneTwin");
  }
}
