package dev.thicket.internal.grammar.expand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.Remainder;
import dev.thicket.oracle.Term;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * A production has exactly the path that backtracking finds first. Here 'a' and 'b' are one token
 * under two field names, so the fields along a path show which occurrences it took.
 */
class FirstPathTest {
  private static final Span SPAN = new Span(new Source("g", ""), 0, 0);
  private static final int FIRST_TYPE = Lexicon.RESERVED_TYPES.size();
  private static final int MAX_LENGTH = 5;

  @Provide
  Arbitrary<Term> bodies() {
    return RandomGrammars.tokenBodies();
  }

  @Property(tries = 400, seed = "1")
  void eachWordHasItsFirstPathAndNoOther(@ForAll("bodies") Term body) {
    Model model = expand(body);
    Remainder reference = Remainder.of(body);
    for (int word = 1; word < 2 << MAX_LENGTH; word++) {
      String types = Integer.toBinaryString(word).substring(1);
      assertThat(paths(model, 0, types).toList())
          .as(types)
          .isEqualTo(
              reference
                  .firstMatch(types.length(), (leaf, i) -> type(leaf) == typeAt(types, i))
                  .stream()
                  .map(leaves -> String.join("", leaves.stream().map(Term.Leaf::symbol).toList()))
                  .toList());
    }
  }

  private static int type(Term.Leaf leaf) {
    return leaf.symbol().equals("c") ? FIRST_TYPE + 1 : FIRST_TYPE;
  }

  private static int typeAt(String types, int index) {
    return FIRST_TYPE + types.charAt(index) - '0';
  }

  private static Stream<String> paths(Model model, int state, String types) {
    return model.productions().get(0).states().get(state).stream()
        .flatMap(
            step -> {
              if (step.kind() == Step.Kind.END) {
                return types.isEmpty() ? Stream.of("") : Stream.empty();
              }
              return types.isEmpty() || step.symbol() != typeAt(types, 0)
                  ? Stream.empty()
                  : paths(model, step.target(), types.substring(1))
                      .map(rest -> model.fields().get(step.field()) + rest);
            });
  }

  private static Model expand(Term body) {
    List<TokenType> types = new ArrayList<>(Lexicon.RESERVED_TYPES);
    types.addAll(List.of(TokenType.plain("AB", null), TokenType.plain("C", null)));
    RuleAlternative alternative =
        new RuleAlternative(
            "s", 0, null, OptionalDouble.empty(), expression(body), List.of(), null, SPAN);
    Definition definition =
        new Definition(
            new Lexicon(types, List.of(), List.of("default")),
            List.of(new Rule("s", Display.NODE, List.of(alternative), SPAN)),
            List.of(),
            IntList.of(0));
    Problems problems = new Problems();
    Model model = Expander.expand(definition, 0, problems);
    assertThat(problems.sorted()).isEmpty();
    return model;
  }

  private static Expression expression(Term term) {
    if (term instanceof Term.Sequence sequence) {
      return new Expression.Sequence(expressions(sequence.parts()));
    }
    if (term instanceof Term.Choice choice) {
      return new Expression.Choice(expressions(choice.branches()));
    }
    if (term instanceof Term.Repeat repeat) {
      char operator = repeat.operator();
      return new Expression.Repeat(
          expression(repeat.body()), operator != '+', operator != '?', repeat.greedy());
    }
    Term.Leaf leaf = (Term.Leaf) term;
    return new Expression.Terminal(type(leaf), Set.of(), leaf.symbol(), SPAN);
  }

  private static List<Expression> expressions(List<Term> terms) {
    return terms.stream().map(FirstPathTest::expression).toList();
  }
}
