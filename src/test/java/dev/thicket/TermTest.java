package dev.thicket;

import static dev.thicket.GrammarBuilderTest.definition;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;

class TermTest {
  private static final String DECLARATIONS =
      "ID : /[a-z]+/ ; %contextual ID : 'var' ; %attribute pure ;";

  /** A term, and the same in the notation with parentheses around every part. */
  private record Written(Term term, String text) {
    String group() {
      return "(" + text + ")";
    }
  }

  @Property(tries = 500, seed = "1")
  void aTermKeepsItsStructure(@ForAll long seed) {
    Written written = random(new Random(seed), 4);
    assertThat(definition(new GrammarBuilder().rule("s", written.term()) + DECLARATIONS))
        .isEqualTo(definition("s : " + written.group() + " ; " + DECLARATIONS));
  }

  @Property(tries = 200, seed = "1")
  void aLiteralMatchesItsText(@ForAll @StringLength(min = 1, max = 8) String any) {
    String text = any + "'\"\\u\r\n😀";
    Grammar grammar = new GrammarBuilder().rule("s", Term.literal(text)).build();
    assertThat(grammar.recognizes(text)).isTrue();
    assertThat(grammar.recognizes(text.substring(1))).isFalse();
  }

  private static Written random(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return switch (random.nextInt(4)) {
        case 0 -> new Written(Term.ref("s"), "s");
        case 1 -> new Written(Term.literal("+"), "'+'");
        case 2 -> new Written(Term.ref("ID").except(Term.literal("var")), "ID - 'var'");
        default -> new Written(Term.sequence(), "");
      };
    }
    Written a = random(random, depth - 1);
    Written b = random(random, depth - 1);
    String field = "f" + depth;
    return switch (random.nextInt(9)) {
      case 0 -> new Written(Term.sequence(a.term(), b.term()), a.group() + b.group());
      case 1 -> new Written(Term.choice(a.term(), b.term()), a.group() + "|" + b.group());
      case 2 -> new Written(a.term().optional(), a.group() + "?");
      case 3 -> new Written(a.term().zeroOrMore(), a.group() + "*");
      case 4 -> new Written(a.term().oneOrMore(), a.group() + "+");
      case 5 -> new Written(a.term().zeroOrMore(b.term()), a.group() + "* %sep " + b.group());
      case 6 -> new Written(a.term().oneOrMore(b.term()), a.group() + "+ %sep " + b.group());
      case 7 -> new Written(a.term().field(field), field + "=" + a.group());
      default ->
          a.text().equals("'+'") ? a : new Written(a.term().demand("pure"), a.group() + "<pure>");
    };
  }
}
