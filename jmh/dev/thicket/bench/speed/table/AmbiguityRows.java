package dev.thicket.bench.speed.table;

import dev.thicket.Forest;
import dev.thicket.Grammar;
import dev.thicket.Tree;
import java.math.BigInteger;
import java.util.List;

/** A grammar with astronomically many trees. Each pass has a new grammar, so an empty memo. */
final class AmbiguityRows {
  private static final String RULE = "s : s s s | s s | 'a'";
  private static final int TOKENS = 300;
  private static final int WARM_UP_TOKENS = 80;

  private AmbiguityRows() {}

  static List<Row> rows(Settings settings) throws Exception {
    Effort effort = settings.effort();
    for (int pass = 0; pass < effort.warmUps; pass++) {
      Turns.sink = firstTree(forest(WARM_UP_TOKENS));
      Turns.sink = forest(WARM_UP_TOKENS).count();
      Turns.sink = countBySpans(WARM_UP_TOKENS);
    }
    int tokens = effort == Effort.SMOKE ? WARM_UP_TOKENS : TOKENS;
    BigInteger expected = countBySpans(tokens);
    Turns turns = new Turns(effort);
    Turns.Side count = turns.add(0, () -> checked(forest(tokens).count().toBigInteger(), expected));
    Turns.Side loop = turns.add(0, () -> countBySpans(tokens));
    Turns.Side first = turns.add(0, () -> firstTree(forest(tokens)));
    turns.runSlow();

    String work = "`" + RULE + "`, " + tokens + " tokens: ";
    String trees = "text to the first of over 10^" + (expected.toString().length() - 1) + " trees";
    return List.of(
        Row.seconds(
                work + "count",
                "a span-table loop with `BigInteger`",
                count.seconds(),
                loop.seconds())
            .atLeast(1 / 3.0),
        Row.seconds(work + trees, "counting them", first.seconds(), count.seconds()));
  }

  private static Forest forest(int tokens) {
    return Grammar.compile(RULE + " ;").forest("a".repeat(tokens));
  }

  private static Tree firstTree(Forest forest) {
    return forest.trees().findFirst().orElseThrow();
  }

  private static BigInteger checked(BigInteger count, BigInteger expected) {
    if (!count.equals(expected)) {
      throw new IllegalStateException("counted " + count + " trees instead of " + expected);
    }
    return count;
  }

  /** The cubic loop over every span and split, which makes no use of the tokens being alike. */
  private static BigInteger countBySpans(int tokens) {
    BigInteger[][] one = new BigInteger[tokens][tokens + 1];
    BigInteger[][] two = new BigInteger[tokens][tokens + 1];
    for (int length = 1; length <= tokens; length++) {
      for (int from = 0, to = length; to <= tokens; from++, to++) {
        BigInteger pairs = BigInteger.ZERO;
        BigInteger triples = BigInteger.ZERO;
        for (int split = from + 1; split < to; split++) {
          pairs = pairs.add(one[from][split].multiply(one[split][to]));
          triples = triples.add(two[from][split].multiply(one[split][to]));
        }
        two[from][to] = pairs;
        one[from][to] = length == 1 ? BigInteger.ONE : pairs.add(triples);
      }
    }
    return one[0][tokens];
  }
}
