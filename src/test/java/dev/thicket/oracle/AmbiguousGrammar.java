package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A random grammar with the ambiguity that real ones have: a list of lists of statements, whose
 * expressions have operators in any order and with no precedence, and loops that may be lazy. Each
 * token is one letter.
 */
public final class AmbiguousGrammar {
  /** In these, {@code e} is an expression and any other letter is a token. */
  private static final List<String> FORMS =
      List.of("epe", "eme", "ete", "me", "ne", "ef", "leR", "eleR", "eqece");

  private final List<String> forms = new ArrayList<>(List.of("a", "epe"));
  private final String outerLoop;
  private final String innerLoop;
  private final boolean isEndOptional;
  private final long seed;

  public AmbiguousGrammar(long seed) {
    this.seed = seed;
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    FORMS.stream().skip(1).filter(form -> random.nextBoolean()).forEach(forms::add);
    Collections.shuffle(forms, random);
    List<String> loops = List.of("+", "+", "+?");
    outerLoop = loops.get(random.nextInt(loops.size()));
    innerLoop = loops.get(random.nextInt(loops.size()));
    isEndOptional = random.nextInt(4) == 0;
  }

  /** A sentence with about so many tokens, half of them in one chain amid short statements. */
  public String sentence(int length) {
    Random random = new Random(seed);
    StringBuilder out = new StringBuilder();
    statements(length / 4, random, out);
    out.append('x');
    while (out.length() < 3 * length / 4) {
      operand(2, random, out);
      List<String> infixes = forms.stream().filter(form -> form.matches("e.+e")).toList();
      String form = infixes.get(random.nextInt(infixes.size()));
      out.append(form.substring(1, form.length() - 1).replace('e', 'a'));
    }
    out.append("az");
    statements(length, random, out);
    return out.toString();
  }

  private void statements(int length, Random random, StringBuilder out) {
    while (out.length() < length) {
      operand(2, random, out.append('x'));
      out.append('z');
    }
  }

  private void operand(int depth, Random random, StringBuilder out) {
    for (char part : (depth == 0 ? "a" : forms.get(random.nextInt(forms.size()))).toCharArray()) {
      if (part == 'e') {
        operand(depth - 1, random, out);
      } else {
        out.append(part);
      }
    }
  }

  /** The rules in Thicket's notation, which has no lazy loops. */
  @Override
  public String toString() {
    return inAntlr().replace("+?", "+");
  }

  /** The rules in ANTLR's notation. */
  public String inAntlr() {
    List<String> alternatives =
        forms.stream().map(form -> form.replaceAll("[^e]", " '$0' ").strip()).toList();
    return "s : b%s ; b : t%s ; t : 'x' e 'z'%s ; e : %s ;"
        .formatted(
            outerLoop, innerLoop, isEndOptional ? "?" : "", String.join(" | ", alternatives));
  }
}
