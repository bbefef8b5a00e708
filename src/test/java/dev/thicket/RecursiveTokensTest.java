package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class RecursiveTokensTest {
  @Property(tries = 30, seed = "1")
  void aTokenMatchesWhatTheSameBodyDoesAsARule(@ForAll long seed) {
    Random random = new Random(seed);
    String bodies = "P : " + body(random) + " ; %fragment Q : " + body(random) + " ;";
    Grammar token = Grammar.compile("s : P ; " + bodies);
    Grammar rule = Grammar.compile(bodies.replace("%fragment", "").toLowerCase(Locale.ROOT));
    for (int bits = 2; bits < 128; bits++) {
      String input = Integer.toBinaryString(bits).substring(1);
      assertThat(token.recognizes(input))
          .as(bodies + " on " + input)
          .isEqualTo(rule.recognizes(input));
      Statistics.collect(rule.recognizes(input));
    }
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 5));
  }

  /** Each branch begins with a literal, so that none is left-recursive. */
  private static String body(Random random) {
    List<String> items = List.of("'0'", "'1'", "P", "Q", "P?", "Q*", "(P | '1')*");
    StringBuilder body = new StringBuilder();
    for (int branch = 0; branch < 2; branch++) {
      body.append(branch == 0 ? "" : " | ").append(items.get(random.nextInt(2)));
      for (int item = random.nextInt(4); item > 0; item--) {
        body.append(' ').append(items.get(random.nextInt(items.size())));
      }
    }
    return body.toString();
  }
}
