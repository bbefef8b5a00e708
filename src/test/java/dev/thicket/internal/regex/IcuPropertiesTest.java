package dev.thicket.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.unicode.UnicodeData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties that Java lacks, against ICU's data in ANTLR, on the characters that Java has. */
class IcuPropertiesTest {
  /** Its general category changed after Java 17's Unicode. */
  private static final int HANUNOO_PAMUDPOD = 0x1734;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pattern_Syntax",
        "Emoji",
        "Emoji_Presentation",
        "Emoji_Modifier",
        "ExtPict",
        "EmojiPresentation=TextDefault",
        "EmojiPresentation=EmojiDefault",
        "GCB=CR",
        "GCB=LF",
        "GCB=ZWJ",
        "GCB=Regional_Indicator",
        "GCB=Prepend",
        "GCB=Extend",
        "GCB=Control",
        "GCB=SpacingMark",
        "GCB=L",
        "GCB=V",
        "GCB=T",
        "GCB=LV",
        "GCB=LVT"
      })
  void agrees(String name) {
    CodePointSet ours = UnicodeProperties.named(name);
    IntervalSet theirs =
        UnicodeData.getPropertyCodePoints(name.replace("GCB", "Grapheme_Cluster_Break"));
    assertThat(
            IntStream.range(0, CodePointSet.LIMIT)
                .filter(c -> Character.isDefined(c) && c != HANUNOO_PAMUDPOD)
                .filter(c -> ours.contains(c) != theirs.contains(c))
                .mapToObj(Integer::toHexString))
        .isEmpty();
  }
}
