package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.thicket.internal.analysis.messages.MessagesAudit;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.oracle.Models;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
  private static final String ARITHMETIC =
      """
      input: 1 +
      quoted: "1\\n*"
      message: an operand is missing

      tokens: '(' NUMBER
      message: this bracket is never closed

      input: 1 1
      message:
      """;

  private static Options with(String messages) {
    return Options.defaults().messages(Input.of("m.errors", messages));
  }

  private static String message(Grammar grammar, String input) {
    return catchThrowableOfType(ParseException.class, () -> grammar.parse(input))
        .diagnostic()
        .message();
  }

  @ParameterizedTest
  @EnumSource
  void anErrorLikeAnExampleHasItsMessage(Engine engine) {
    Grammar calc = Grammar.bundled("calc", with(ARITHMETIC).engine(engine));
    assertThat(calc.warnings()).isEmpty();
    assertThat(message(calc, "(2 ^ 3 + ) / 4")).isEqualTo("an operand is missing");
    assertThat(message(calc, "2 * * 3")).isEqualTo("an operand is missing");
    assertThat(message(calc, "4 - (2 3")).isEqualTo("this bracket is never closed");
    assertThat(message(calc, "2 3")).startsWith("unexpected ");
    assertThat(message(calc, "2 + $")).startsWith("no token matches");
    assertThat(calc.recover("(1 + ) * 2 * (3 * ) / 4").errors())
        .extracting(fault -> fault.diagnostic().message())
        .containsExactly("an operand is missing", "an operand is missing");
  }

  @Test
  void worksOnTablesWithConflicts() {
    String messages = "input: class A { int x = ; }\nmessage: a value must follow '='";
    Grammar java = Grammar.bundled("java", with(messages));
    assertThat(message(java, "class B { void f() { List<List<T>> y = }}"))
        .isEqualTo("a value must follow '='");
    assertThat(message(java, "class B { void f( }")).startsWith("unexpected");
  }

  @Test
  void anotherStartDoesNotMisreadTheExamples() {
    Grammar grammar =
        Grammar.compile("s : 'a' t ; t : 'b' 'c' ;", with("input: ab\nmessage: no c"))
            .startingAt("t");
    assertThat(message(grammar, "ab")).startsWith("unexpected");
  }

  @Test
  void aStaleExampleIsAWarningAndAMalformedFileAnError() {
    assertThat(Grammar.bundled("calc", with("input: 1\nmessage: m")).warnings())
        .extracting(Diagnostic::source, Diagnostic::message)
        .containsExactly(tuple("m.errors", "the grammar accepts this example"));
    assertThatThrownBy(() -> Grammar.bundled("calc", with("\n1 +")))
        .isInstanceOf(GrammarException.class)
        .hasMessageStartingWith("m.errors:2:1: error: expected 'input:'");
  }

  @Provide
  Arbitrary<String> grammars() {
    return Arbitraries.<Object>oneOf(RandomGrammars.any(), NearlyLrGrammars.any())
        .map(Object::toString);
  }

  @Property(seed = "1", tries = 150)
  void aSkeletonIsSoundAndLeavesNoErrorOut(@ForAll("grammars") String text) {
    MessagesAudit audit =
        new MessagesAudit(
            new Source("", ""), Grammar.compile(text).compiled().forAnalysis(), new Problems());
    String file =
        Pattern.compile("(?m)^message:")
            .matcher(audit.merged())
            .replaceAll(at -> "message: #" + at.start());
    Grammar grammar = Grammar.compile(text, with(file));
    MessagesAudit again =
        new MessagesAudit(new Source("", file), grammar.compiled().forAnalysis(), new Problems());
    assertThat(again.faults()).isEmpty();
    assertThat(again.missing()).isEmpty();
    assertThat(audit.missing().stream().map(example -> message(grammar, example.text())))
        .allMatch(message -> message.startsWith("#"))
        .doesNotHaveDuplicates();

    Assume.that(audit.completeness().isEmpty() && !audit.missing().isEmpty());
    Grammar relational = Grammar.compile(text, with(file).engine(Engine.RELATIONAL));
    List<String> inputs = Models.inputs(Models.of(text), 8);
    for (String input : inputs.stream().filter(each -> !relational.recognizes(each)).toList()) {
      assertThat(message(grammar, input)).startsWith("#").isEqualTo(message(relational, input));
    }
  }
}
