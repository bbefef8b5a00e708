package dev.thicket.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Holds the reference itself to results found elsewhere. */
class ReferenceParserTest {
  private static ReferenceParser parser(String grammar) {
    return new ReferenceParser(SampleReader.read(grammar));
  }

  @Test
  void agreesWithTheTableOfCounts() throws IOException {
    for (CountedCase row : CountedCase.read("tree-counts.tsv")) {
      ReferenceParser parser = parser(row.grammar());
      assertThat(parser.count(row.input()).map(BigInteger::toString).orElse("infinite"))
          .as("%s", row)
          .isEqualTo(row.count());
      if (row.preferred().isPresent()) {
        assertThat(parser.preferred(row.input()).map(ReferenceTree::sexp))
            .as("%s", row)
            .isEqualTo(row.preferred());
      }
    }
  }

  @Test
  void listsEachTreeOnce() {
    assertThat(parser("s : 'a'* 'a'* | t 'a' ; t : 'a' ;").trees("aa"))
        .map(ReferenceTree::postOrder)
        .containsExactly("a a s0 ", "a t0 a s1 ");
  }

  @Test
  void aCycleLeavesAPreferredTreeOnlyIfItComesLater() {
    assertThat(parser("s : 'a' | s ;").preferred("a").orElseThrow()).hasToString("(s0 a)");
    assertThat(parser("s : s | 'a' ;").preferred("a")).isEmpty();
    assertThat(parser("s : t* ; t : 'a' | ;").preferred("a")).isEmpty();
  }

  @Test
  void expectsOnlyTokensThatLeadToASentence() {
    var rejection = parser("s : 'a' ('b' | 'c' t)? ; t : t 'a' ;").rejection("aca");
    assertThat(rejection.offset()).isEqualTo(1);
    assertThat(rejection.expected()).containsExactly("'b'", ReferenceParser.END);
  }
}
