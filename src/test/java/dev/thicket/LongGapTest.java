package dev.thicket;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LongGapTest {
  /** This would be slow if each chunk had the whole gap lexed again. */
  @Test
  void commentsWithinALineSettleAndTheLineGoesOn() {
    PartialParse parse = Grammar.bundled("go").begin().feed("package a");
    for (int i = 0; i < 20_000; i++) {
      parse = parse.feed("/**/");
    }
    assertTrue(parse.feed("\nvar x int").canEnd());
    assertFalse(parse.feed("var").isViable());
  }
}
