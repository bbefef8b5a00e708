package dev.thicket.internal.reader.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.unicode.UnicodeData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties that Java lacks, against ICU's data in ANTLR, on the characters that Java has. */
class IcuPropertiesTest {
  /** Their general category is not the same in the Unicode of Java 17, of ANTLR and of Java 25. */
  private static final Set<Integer> RECLASSIFIED = Set.of(0x1734, 0x1171E);

  /** A later JDK knows some of these. */
  private static final IntervalSet UNASSIGNED = UnicodeData.getPropertyCodePoints("Cn");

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
                .filter(c -> Character.isDefined(c) && !UNASSIGNED.contains(c))
                .filter(c -> !RECLASSIFIED.contains(c))
                .filter(c -> ours.contains(c) != theirs.contains(c))
                .mapToObj(Integer::toHexString))
        .isEmpty();
  }
}
