package dev.thicket.oracle;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Random grammars near the borders between LALR(1), LR(1), LR(2) and the rest, which uniformly
 * random ones seldom are: two rules that look alike stand in contexts that may tell them apart.
 * Their text is in both Thicket's notation and Bison's, over the tokens {@link #ALPHABET}.
 */
public final class NearlyLrGrammars {
  public static final String ALPHABET = "abcde";

  private static final List<String> RULES = List.of("t", "u", "v", "w");

  private final Random random;

  private NearlyLrGrammars(long seed) {
    random = new Random(seed);
  }

  public static Arbitrary<String> any() {
    return Arbitraries.randomValue(random -> new NearlyLrGrammars(random.nextLong()).grammar());
  }

  private String grammar() {
    StringJoiner start = new StringJoiner(" | ", "s : ", " ; ");
    for (int context = 0; context < 2 + random.nextInt(2); context++) {
      String before = "'" + ALPHABET.charAt(context) + "' ";
      String shared = random.nextInt(5) == 0 ? token() : "";
      int after = random.nextInt(2);
      start.add(before + "t " + shared + "'" + ALPHABET.charAt(3 + after) + "'");
      start.add(before + "u " + shared + "'" + ALPHABET.charAt(4 - after) + "'" + symbols(0, 1));
    }
    StringBuilder text = new StringBuilder(start.toString());
    String stem = token() + symbols(0, 2);
    for (String rule : RULES) {
      StringJoiner alternatives = new StringJoiner(" | ", rule + " : ", " ; ");
      boolean isTwin = rule.equals("t") || rule.equals("u");
      alternatives.add(isTwin ? stem + symbols(0, random.nextInt(2)) : symbols(0, 2));
      while (random.nextInt(3) == 0) {
        alternatives.add(symbols(1, 3));
      }
      text.append(alternatives);
    }
    return text.toString();
  }

  private String symbols(int least, int most) {
    StringBuilder symbols = new StringBuilder(" ");
    for (int count = least + random.nextInt(most - least + 1); count > 0; count--) {
      symbols.append(
          random.nextInt(5) < 2 ? RULES.get(random.nextInt(RULES.size())) + " " : token());
    }
    return symbols.toString();
  }

  private String token() {
    return "'" + ALPHABET.charAt(random.nextInt(ALPHABET.length())) + "' ";
  }
}
