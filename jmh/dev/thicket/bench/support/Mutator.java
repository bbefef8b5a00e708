package dev.thicket.bench.support;

import dev.thicket.Token;
import java.util.List;
import java.util.Random;

/** Makes seeded one-token changes to a text. */
public final class Mutator {
  /** A changed text, with what was done and where. */
  public record Mutant(String text, String change, int offset) {}

  private final Random random;

  public Mutator(long seed) {
    random = new Random(seed);
  }

  /** A random one of the items. */
  public <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Deletes or replaces a token, or inserts one before it. New tokens come from the same text. */
  public Mutant mutate(String text, List<Token> tokens) {
    Token at = pick(tokens);
    String other = pick(tokens).text();
    return switch (random.nextInt(3)) {
      case 0 -> splice(text, at, at.end(), "", "deleted " + at.text());
      case 1 -> splice(text, at, at.start(), other, "inserted " + other + " before " + at.text());
      default -> splice(text, at, at.end(), other, "replaced " + at.text() + " with " + other);
    };
  }

  private static Mutant splice(String text, Token at, int end, String insert, String change) {
    String changed = text.substring(0, at.start()) + " " + insert + " " + text.substring(end);
    return new Mutant(changed, change, at.start());
  }
}
