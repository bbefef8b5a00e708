package dev.thicket.internal.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SourceTest {
  /** The pieces include lone surrogates, and offsets fall between the halves of pairs too. */
  @Test
  void aColumnCountsCodePointsOnLinesOfAnyLength() {
    List<String> pieces = List.of("a", "\u4e2d", "\ud83d\ude00", "\ud83d", "\ude00");
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int length : new int[] {0, 10, 900, 200, 1500}) {
      text.append(
          random
              .ints(length, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining()));
      text.append('\n');
    }
    Source source = new Source("input", text.toString());
    for (int offset = 0; offset <= text.length(); offset++) {
      int start = text.lastIndexOf("\n", offset - 1) + 1;
      assertThat(source.column(offset)).isEqualTo(text.codePointCount(start, offset) + 1);
    }
  }
}
