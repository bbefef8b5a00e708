package dev.thicket.internal.reader.regex;

import static dev.thicket.internal.reader.regex.CodePointSet.ranges;
import static dev.thicket.internal.reader.regex.GeneralCategories.assigned;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The sets that {@code \p{...}} names. Case, spaces, hyphens and underscores in a name do not
 * count.
 */
public final class UnicodeProperties {
  /** Pairs of the short and the long name of each general category. */
  private static final String CATEGORIES =
      """
      L Letter Lu Uppercase_Letter Ll Lowercase_Letter Lt Titlecase_Letter Lm Modifier_Letter \
      Lo Other_Letter M Mark Mn Nonspacing_Mark Mc Spacing_Mark Me Enclosing_Mark N Number \
      Nd Decimal_Number Nl Letter_Number No Other_Number P Punctuation Pc Connector_Punctuation \
      Pd Dash_Punctuation Ps Open_Punctuation Pe Close_Punctuation Pi Initial_Punctuation \
      Pf Final_Punctuation Po Other_Punctuation S Symbol Sm Math_Symbol Sc Currency_Symbol \
      Sk Modifier_Symbol So Other_Symbol Z Separator Zs Space_Separator Zl Line_Separator \
      Zp Paragraph_Separator C Other Cc Control Cf Format Cs Surrogate Co Private_Use \
      Cn Unassigned LC Cased_Letter""";

  /** The names that {@link #binary} knows, as suggestions spell them. */
  private static final String BINARY =
      """
      Any Assigned Alphabetic Lowercase Uppercase Ideographic White_Space Pattern_White_Space \
      Hex_Digit ASCII_Hex_Digit Join_Control ID_Start ID_Continue XID_Start XID_Continue \
      Other_ID_Start Other_ID_Continue javaJavaIdentifierStart javaJavaIdentifierPart \
      javaUnicodeIdentifierStart javaUnicodeIdentifierPart javaIdentifierIgnorable javaLetter \
      javaDigit javaLetterOrDigit javaLowerCase javaUpperCase javaWhitespace javaSpaceChar \
      javaISOControl javaMirrored ASCII Lower Upper Alpha Digit Alnum Punct Graph Print Blank \
      Cntrl XDigit Space Pattern_Syntax Emoji Emoji_Presentation Emoji_Modifier \
      Extended_Pictographic""";

  /** Unicode promises never to change it. */
  private static final String PATTERN_SYNTAX =
      """
      21-2F 3A-40 5B-5E 60 7B-7E A1-A7 A9 AB-AC AE B0-B1 B6 BB BF D7 F7 2010-2027 2030-203E
      2041-2053 2055-205E 2190-245F 2500-2775 2794-2BFF 2E00-2E7F 3001-3003 3008-3020 3030
      FD3E-FD3F FE45-FE46""";

  /** The one letter that is also pattern syntax, and so in no Unicode identifier. */
  private static final int VERTICAL_TILDE = 0x2E2F;

  /** Blocks begin at multiples of this. */
  private static final int BLOCK_ALIGNMENT = 16;

  private UnicodeProperties() {}

  /**
   * The set for a name such as {@code Lu}, {@code Greek}, {@code IsGreek}, {@code InGreek} or
   * {@code sc=Greek}; null if there is none.
   */
  public static @Nullable CodePointSet named(String name) {
    int equals = name.indexOf('=');
    String value = loose(name.substring(equals + 1));
    if (equals >= 0) {
      return switch (loose(name.substring(0, equals))) {
        case "gc", "generalcategory" -> category(value);
        case "sc", "script" -> script(value);
        case "blk", "block" -> block(value);
        case "gcb", "graphemeclusterbreak" -> GraphemeBreaks.named(value);
        case "emojipresentation" -> Emoji.presentation(value);
        default -> null;
      };
    }
    CodePointSet set = unprefixed(value);
    if (set == null && value.startsWith("is")) {
      CodePointSet wide = unicodePosix(value.substring(2));
      return wide != null ? wide : unprefixed(value.substring(2));
    }
    return set == null && value.startsWith("in") ? block(value.substring(2)) : set;
  }

  /** As {@link #named}, but a POSIX name such as {@code Alpha} is never limited to ASCII. */
  public static @Nullable CodePointSet namedInAntlr(String name) {
    CodePointSet wide = unicodePosix(loose(name));
    return wide != null ? wide : named(name);
  }

  /**
   * The POSIX classes over all of Unicode, as annex C of Unicode's standard on regular expressions
   * has them.
   */
  private static @Nullable CodePointSet unicodePosix(String name) {
    return switch (name) {
      case "alpha" -> binary("alphabetic");
      case "lower" -> binary("lowercase");
      case "upper" -> binary("uppercase");
      case "space" -> binary("whitespace");
      case "punct" -> GeneralCategories.of("P");
      case "digit" -> GeneralCategories.of("Nd");
      case "cntrl" -> GeneralCategories.of("Cc");
      case "xdigit" -> GeneralCategories.of("Nd").union(hexDigits());
      case "alnum" -> GeneralCategories.of("Nd").union(assigned(Character::isAlphabetic));
      case "blank" -> GeneralCategories.of("Zs").union(CodePointSet.of('\t'));
      case "graph" -> GeneralCategories.of("Z", "Cc", "Cs", "Cn").complement();
      case "print" -> GeneralCategories.of("Zl", "Zp", "Cc", "Cs", "Cn").complement();
      default -> null;
    };
  }

  private static CodePointSet hexDigits() {
    return ranges('0', '9', 'A', 'F', 'a', 'f', 0xFF10, 0xFF19, 0xFF21, 0xFF26, 0xFF41, 0xFF46);
  }

  /** The names to suggest in place of an unknown one. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of((CATEGORIES + " " + BINARY).split(" ")));
    for (UnicodeScript script : UnicodeScript.values()) {
      names.add(capitalized(script.name()));
      names.add("Is" + capitalized(script.name()));
    }
    for (UnicodeBlock block : blocks()) {
      names.add("In" + capitalized(block.toString()));
    }
    return names;
  }

  private static @Nullable CodePointSet unprefixed(String name) {
    CodePointSet set = binary(name);
    if (set == null) {
      set = category(name);
    }
    return set == null ? script(name) : set;
  }

  private static @Nullable CodePointSet category(String name) {
    List<String> names = List.of(CATEGORIES.split(" "));
    for (int i = 0; i < names.size(); i++) {
      if (loose(names.get(i)).equals(name)) {
        String shortName = names.get(i - i % 2);
        return shortName.equals("LC")
            ? GeneralCategories.of("Lu", "Ll", "Lt")
            : GeneralCategories.of(shortName);
      }
    }
    return null;
  }

  private static @Nullable CodePointSet binary(String name) {
    return switch (name) {
      case "any", "all" -> CodePointSet.ALL;
      case "assigned" -> GeneralCategories.of("Cn").complement();
      case "alphabetic" -> assigned(Character::isAlphabetic);
      case "lowercase", "javalowercase" -> assigned(Character::isLowerCase);
      case "uppercase", "javauppercase" -> assigned(Character::isUpperCase);
      case "ideographic" -> assigned(Character::isIdeographic);
      case "whitespace" -> GeneralCategories.of("Z").union(ranges('\t', '\r', 0x85, 0x85));
      case "patternwhitespace" ->
          ranges('\t', '\r', ' ', ' ', 0x85, 0x85, 0x200E, 0x200F, 0x2028, 0x2029);
      case "patternsyntax" -> CodePointSet.hex(PATTERN_SYNTAX);
      case "hexdigit" -> hexDigits();
      case "joincontrol" -> ranges(0x200C, 0x200D);
      case "idstart" -> idStart();
      case "idcontinue" -> idContinue();
      case "xidstart" ->
          idStart()
              .minus(changedByNormalization())
              .minus(ranges(0xE33, 0xE33, 0xEB3, 0xEB3, 0xFF9E, 0xFF9F));
      case "xidcontinue" -> idContinue().minus(changedByNormalization());
      case "otheridstart" -> otherIdStart();
      case "otheridcontinue" -> otherIdContinue();
      case "javajavaidentifierstart" -> GeneralCategories.of("L", "Nl", "Sc", "Pc");
      case "javajavaidentifierpart" ->
          GeneralCategories.of("L", "Nl", "Sc", "Pc", "Nd", "Mn", "Mc").union(ignorable());
      case "javaunicodeidentifierstart" -> assigned(Character::isUnicodeIdentifierStart);
      case "javaunicodeidentifierpart" -> assigned(Character::isUnicodeIdentifierPart);
      case "javaidentifierignorable" -> ignorable();
      case "javaletter" -> GeneralCategories.of("L");
      case "javadigit" -> GeneralCategories.of("Nd");
      case "javaletterordigit" -> GeneralCategories.of("L", "Nd");
      case "javawhitespace" -> assigned(Character::isWhitespace);
      case "javaspacechar" -> GeneralCategories.of("Z");
      case "javaisocontrol" -> GeneralCategories.of("Cc");
      case "javamirrored" -> assigned(Character::isMirrored);
      case "emoji" -> Emoji.ALL;
      case "emojipresentation" -> Emoji.PRESENTED;
      case "emojimodifier" -> Emoji.MODIFIERS;
      case "extendedpictographic", "extpict" -> Emoji.PICTOGRAPHIC;
      default -> posix(name);
    };
  }

  private static @Nullable CodePointSet posix(String name) {
    return switch (name) {
      case "ascii" -> ranges(0, 0x7F);
      case "lower" -> ranges('a', 'z');
      case "upper" -> ranges('A', 'Z');
      case "alpha" -> ranges('A', 'Z', 'a', 'z');
      case "digit" -> ranges('0', '9');
      case "alnum" -> ranges('0', '9', 'A', 'Z', 'a', 'z');
      case "punct" -> ranges('!', '/', ':', '@', '[', '`', '{', '~');
      case "graph" -> ranges('!', '~');
      case "print" -> ranges(' ', '~');
      case "blank" -> ranges('\t', '\t', ' ', ' ');
      case "cntrl" -> ranges(0, 0x1F, 0x7F, 0x7F);
      case "xdigit", "asciihexdigit" -> ranges('0', '9', 'A', 'F', 'a', 'f');
      case "space" -> ranges('\t', '\r', ' ', ' ');
      default -> null;
    };
  }

  private static CodePointSet idStart() {
    return GeneralCategories.of("L", "Nl")
        .union(otherIdStart())
        .minus(CodePointSet.of(VERTICAL_TILDE));
  }

  private static CodePointSet idContinue() {
    return idStart().union(GeneralCategories.of("Mn", "Mc", "Nd", "Pc")).union(otherIdContinue());
  }

  private static CodePointSet otherIdStart() {
    return ranges(0x1885, 0x1886, 0x2118, 0x2118, 0x212E, 0x212E, 0x309B, 0x309C);
  }

  private static CodePointSet otherIdContinue() {
    CodePointSet set = ranges(0xB7, 0xB7, 0x387, 0x387, 0x1369, 0x1371, 0x19DA, 0x19DA);
    boolean sinceUnicode151 = Character.isUnicodeIdentifierPart(0x30FB);
    return sinceUnicode151
        ? set.union(ranges(0x200C, 0x200D, 0x30FB, 0x30FB, 0xFF65, 0xFF65))
        : set;
  }

  /** The identifier characters whose NFKC form is no identifier, which the XID sets leave out. */
  private static CodePointSet changedByNormalization() {
    CodePointSet set = ranges(0x37A, 0x37A, 0x309B, 0x309C, 0xFC5E, 0xFC63, 0xFDFA, 0xFDFB);
    for (int isolatedMark = 0xFE70; isolatedMark <= 0xFE7E; isolatedMark += 2) {
      set = set.union(CodePointSet.of(isolatedMark));
    }
    return set;
  }

  private static CodePointSet ignorable() {
    return GeneralCategories.of("Cf").union(ranges(0, 8, 0xE, 0x1B, 0x7F, 0x9F));
  }

  private static @Nullable CodePointSet script(String name) {
    UnicodeScript script = findScript(name);
    if (script == UnicodeScript.UNKNOWN) {
      return GeneralCategories.of("Cn", "Co", "Cs");
    }
    return script == null ? null : assigned(c -> UnicodeScript.of(c) == script);
  }

  private static @Nullable UnicodeScript findScript(String name) {
    for (UnicodeScript script : UnicodeScript.values()) {
      if (loose(script.name()).equals(name)) {
        return script;
      }
    }
    try {
      return UnicodeScript.forName(name);
    } catch (IllegalArgumentException notAFourLetterCode) {
      return null;
    }
  }

  private static @Nullable CodePointSet block(String name) {
    UnicodeBlock block = findBlock(name);
    IntArrayList ranges = new IntArrayList();
    for (int c = 0; block != null && c < CodePointSet.LIMIT; c += BLOCK_ALIGNMENT) {
      if (block.equals(UnicodeBlock.of(c))) {
        ranges.add(c);
        ranges.add(c + BLOCK_ALIGNMENT - 1);
      }
    }
    return ranges.isEmpty() ? null : ranges(ranges.toIntArray());
  }

  private static @Nullable UnicodeBlock findBlock(String name) {
    for (UnicodeBlock block : blocks()) {
      if (loose(block.toString()).equals(name)) {
        return block;
      }
    }
    try {
      return UnicodeBlock.forName(name);
    } catch (IllegalArgumentException notAnAlias) {
      return null;
    }
  }

  private static List<UnicodeBlock> blocks() {
    List<UnicodeBlock> blocks = new ArrayList<>();
    for (int c = 0; c < CodePointSet.LIMIT; c += BLOCK_ALIGNMENT) {
      UnicodeBlock block = UnicodeBlock.of(c);
      if (block != null && (blocks.isEmpty() || !block.equals(blocks.get(blocks.size() - 1)))) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  private static String capitalized(String name) {
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
