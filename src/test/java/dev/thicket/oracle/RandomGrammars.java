package dev.thicket.oracle;

import dev.thicket.oracle.SampleGrammar.Alternative;
import dev.thicket.oracle.SampleGrammar.Cap;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Grammars of up to four rules that jqwik can shrink. They are so small that empty rules, cycles,
 * and left, right and hidden recursion all come up often.
 */
public final class RandomGrammars {
  private static final int MAX_RULES = 4;
  private static final List<Integer> MAXIMA = List.of(1, 3);

  private RandomGrammars() {}

  /** Both {@link #bnf} and {@link #ebnf} grammars. */
  public static Arbitrary<SampleGrammar> any() {
    return Arbitraries.oneOf(bnf(), ebnf());
  }

  /** Alternatives that are plain sequences. */
  public static Arbitrary<SampleGrammar> bnf() {
    return grammars(rules -> plain(leaves(rules, none())), none(), List.of());
  }

  /** Alternatives with groups, options and loops. */
  public static Arbitrary<SampleGrammar> ebnf() {
    return grammars(rules -> nested(leaves(rules, none()), 2), none(), List.of());
  }

  /** Caps, demands and inheritance on a boolean and an integer attribute. */
  public static Arbitrary<SampleGrammar> attributed() {
    Arbitrary<Integer> attributes = below(MAXIMA.size());
    Arbitrary<Term.Demand> atLeast =
        attributes.flatMap(a -> below(MAXIMA.get(a)).map(b -> new Term.Demand(a, false, b + 1)));
    Arbitrary<Term.Demand> inherit =
        Combinators.combine(attributes, attributes).as((a, b) -> new Term.Demand(a, true, b));
    Arbitrary<List<Term.Demand>> demands = listOf(Arbitraries.oneOf(atLeast, inherit), 0, 2);
    Arbitrary<Cap> cap = attributes.flatMap(a -> below(MAXIMA.get(a)).map(b -> new Cap(a, b)));
    return grammars(rules -> nested(leaves(rules, demands), 1), listOf(cap, 0, 1), MAXIMA);
  }

  /** Bodies of tokens alone, with loops that are greedy or not. */
  public static Arbitrary<Term> tokenBodies() {
    return sequences(terms(tokens(), Arbitraries.of(true, false), 3), 0, 3);
  }

  private static Arbitrary<SampleGrammar> grammars(
      IntFunction<Arbitrary<Term>> bodies, Arbitrary<List<Cap>> caps, List<Integer> maxima) {
    return below(MAX_RULES)
        .flatMap(
            last -> {
              Arbitrary<Alternative> alternatives =
                  Combinators.combine(bodies.apply(last + 1), caps).as(Alternative::new);
              return listOf(alternatives, 1, 4).list().ofSize(last + 1);
            })
        .map(rules -> new SampleGrammar(rules, maxima))
        .withoutEdgeCases();
  }

  private static Arbitrary<Term> plain(Arbitrary<Term> leaves) {
    return Arbitraries.frequencyOf(
        Tuple.of(1, sequences(leaves, 0, 0)), Tuple.of(7, sequences(leaves, 1, 4)));
  }

  private static Arbitrary<Term> nested(Arbitrary<Term> leaves, int depth) {
    return Arbitraries.oneOf(
        plain(leaves), sequences(terms(leaves, Arbitraries.just(true), depth), 1, 3));
  }

  private static Arbitrary<Term> terms(
      Arbitrary<Term> leaves, Arbitrary<Boolean> greed, int depth) {
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Term> inner = terms(leaves, greed, depth - 1);
    Arbitrary<Term> choices = listOf(sequences(inner, 0, 2), 2, 3).map(Term.Choice::new);
    Arbitrary<Term> repeats =
        Combinators.combine(sequences(inner, 1, 2), Arbitraries.of('?', '*', '+'), greed)
            .as(Term.Repeat::new);
    return Arbitraries.frequencyOf(Tuple.of(3, leaves), Tuple.of(1, choices), Tuple.of(2, repeats));
  }

  private static Arbitrary<Term> sequences(Arbitrary<Term> terms, int min, int max) {
    return listOf(terms, min, max)
        .map(parts -> parts.size() == 1 ? parts.get(0) : new Term.Sequence(parts));
  }

  private static Arbitrary<Term> leaves(int rules, Arbitrary<List<Term.Demand>> demands) {
    Arbitrary<Term> calls = Combinators.combine(below(rules), demands).as(Term.Call::new);
    return Arbitraries.frequencyOf(Tuple.of(6, tokens()), Tuple.of(5, calls));
  }

  private static Arbitrary<Term> tokens() {
    return Arbitraries.of('a', 'a', 'b', 'b', 'c').map(Term.Token::new);
  }

  private static <T> Arbitrary<List<T>> listOf(Arbitrary<T> items, int min, int max) {
    return items.list().ofMinSize(min).ofMaxSize(max);
  }

  private static Arbitrary<Integer> below(int limit) {
    return Arbitraries.integers().between(0, limit - 1);
  }

  private static <T> Arbitrary<List<T>> none() {
    return Arbitraries.just(List.of());
  }
}
