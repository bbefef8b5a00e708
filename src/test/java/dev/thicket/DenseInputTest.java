package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleReader;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Inputs with vertices so large that their terms are left unwritten, and in which many labels are
 * dead, against the reference parser.
 */
class DenseInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "s : s s | 'a' | 'b' | 'a' s 'b' ;",
        "s : t s | t ; t : t u | 'a' | 'b' ; u : 'a' s | 'b' t 'b' ;",
        "s : s t | 'a' | 'b' ; t : 'a' s | 'b' s | s 'c' | 'b' ;",
        "s : t 'c' | u ; t : t t | 'a' | 'b' u ; u : u 'a' u | u 'b' | 'a' t | 'b' | 'a' ;",
        "s : (t | u)+ ; t : 'a' s? ; u : 'b' (t u)? | s 'b' 'b' 'a' ;",
        "s : s s s | t ; t : 'a' | 'b' | 'a' u ; u : | 'b' s ;"
      })
  void countsAgree(String text) {
    ReferenceParser reference = new ReferenceParser(SampleReader.read(text));
    Options relational = Options.defaults().engine(Engine.RELATIONAL);
    Grammar plain = Grammar.compile(text, relational.memoLimit(0));
    Grammar memoized = Grammar.compile(text, relational);
    Random random = new Random(1);
    int accepted = 0;
    for (int length = 25; length < 45; length++) {
      String input =
          random.ints(length, 'a', 'c').mapToObj(Character::toString).collect(Collectors.joining());
      if (reference.accepts(input)) {
        Count count = reference.count(input).map(Count::of).orElse(Count.INFINITE);
        assertThat(plain.forest(input).count()).as(input).isEqualTo(count);
        assertThat(memoized.forest(input).count()).as(input).isEqualTo(count);
        accepted++;
      }
    }
    assertThat(accepted).isGreaterThan(4);
  }
}
