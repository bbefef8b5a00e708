package dev.thicket.internal.reader.regex;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of {@code Grapheme_Cluster_Break}, derived from the general categories. */
final class GraphemeBreaks {
  private static final int FIRST_SYLLABLE = 0xAC00;
  private static final int LAST_SYLLABLE = 0xD7A3;

  /** Each Hangul syllable without a final consonant is followed by those with one. */
  private static final int FINALS = 28;

  private static final String PREPEND =
      """
      600-605 6DD 70F 890-891 8E2 D4E 110BD 110CD 111C2-111C3 1193F 11941 11A3A 11A84-11A89 11D46
      11F02""";

  private static final String OTHER_EXTEND =
      """
      9BE 9D7 B3E B57 BBE BD7 CC2 CD5-CD6 D3E D57 DCF DDF 1B35 200C 302E-302F FF9E-FF9F 1133E 11357
      114B0 114BD 115AF 11930 1D165 1D16E-1D172 E0020-E007F""";

  private static final String NO_SPACING_MARKS =
      """
      102B-102C 1038 1062-1064 1067-106D 1083 1087-108C 108F 109A-109C 1A61 1A63-1A64 AA7B AA7D
      11720-11721""";

  private static final String IGNORABLE_UNASSIGNED = "2065 FFF0-FFF8 E0000-E0FFF";

  private GraphemeBreaks() {}

  /** The set for a value in lower case without underscores; null if there is none. */
  static @Nullable CodePointSet named(String value) {
    return switch (value) {
      case "cr" -> CodePointSet.of('\r');
      case "lf" -> CodePointSet.of('\n');
      case "zwj" -> CodePointSet.hex("200D");
      case "regionalindicator", "ri" -> Emoji.REGIONAL_INDICATORS;
      case "prepend" -> CodePointSet.hex(PREPEND);
      case "extend" -> extend();
      case "control" ->
          GeneralCategories.of("Zl", "Zp", "Cc", "Cf")
              .union(CodePointSet.hex(IGNORABLE_UNASSIGNED))
              .minus(extend().union(CodePointSet.hex("A D 200D " + PREPEND)));
      case "spacingmark" ->
          GeneralCategories.of("Mc")
              .union(CodePointSet.hex("E33 EB3"))
              .minus(extend().union(CodePointSet.hex(NO_SPACING_MARKS)));
      case "l" -> CodePointSet.hex("1100-115F A960-A97C");
      case "v" -> CodePointSet.hex("1160-11A7 D7B0-D7C6");
      case "t" -> CodePointSet.hex("11A8-11FF D7CB-D7FB");
      case "lv" -> openSyllables();
      case "lvt" -> CodePointSet.range(FIRST_SYLLABLE, LAST_SYLLABLE).minus(openSyllables());
      default -> null;
    };
  }

  private static CodePointSet extend() {
    return GeneralCategories.of("Me", "Mn")
        .union(CodePointSet.hex(OTHER_EXTEND))
        .union(Emoji.MODIFIERS);
  }

  private static CodePointSet openSyllables() {
    return CodePointSet.ranges(
        IntStream.iterate(FIRST_SYLLABLE, c -> c <= LAST_SYLLABLE, c -> c + FINALS)
            .flatMap(c -> IntStream.of(c, c))
            .toArray());
  }
}
