package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.oracle.CountedCase;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts and preferred trees that were worked out outside the project. */
class CountedCasesTest {
  @ParameterizedTest
  @ValueSource(strings = {"tree-counts.tsv", "known-faults.tsv"})
  void everyRow(String file) throws IOException {
    Map<String, Configurations> compiled = new HashMap<>();
    for (CountedCase row : CountedCase.read(file)) {
      compiled
          .computeIfAbsent(row.grammar(), Configurations::new)
          .check(row.input(), grammar -> check(grammar, row));
    }
  }

  private static void check(Grammar grammar, CountedCase row) {
    boolean accepted = !row.count().equals("0");
    assertThat(grammar.recognizes(row.input())).isEqualTo(accepted);
    if (accepted) {
      assertThat(grammar.forest(row.input()).count()).hasToString(row.count());
      Tree tree = grammar.parse(row.input());
      assertThat(tree.text()).isEqualTo(row.input());
      row.preferred().ifPresent(preferred -> assertThat(tree).hasToString(preferred));
    } else {
      assertThatThrownBy(() -> grammar.forest(row.input())).isInstanceOf(ParseException.class);
    }
  }
}
