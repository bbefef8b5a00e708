package dev.thicket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The long inputs here would be slow if each character cost a pass over those before it. */
class BackslashRunTest {
  private static final int LONG = 40_000;

  @Test
  void backslashesThatAreTokensSettle() {
    PartialParse parse = Grammar.compile("s : '\\\\'* ;").begin();
    for (int i = 0; i < LONG; i++) {
      parse = parse.feed("\\");
    }
    assertTrue(parse.canEnd());
  }

  @Test
  void backslashesInAStringAreNotHeldBack() {
    PartialParse parse = Grammar.bundled("java").begin().feed("class A { String s = \"");
    for (int i = 0; i < LONG; i++) {
      parse = parse.feed("\\\\");
    }
    assertTrue(parse.feed("\"; }").canEnd());
  }

  @Test
  void onlyAnOddBackslashBeginsAnEscapeInChunks() {
    PartialParse open = Grammar.bundled("java").begin().feed("class A { String s = \"");
    for (int count = 1; count < 80; count++) {
      PartialParse parse = open;
      for (char c : ("\\".repeat(count) + "u0022").toCharArray()) {
        parse = parse.feed(String.valueOf(c));
      }
      assertEquals(count % 2 == 1, parse.feed("; }").canEnd(), count + " backslashes");
    }
  }

  @Test
  void aBadEscapeIsFoundInALongStringBesideALookAhead() {
    Grammar grammar =
        Grammar.compile(
            "s : STRING | NUMBER ; STRING : /\"([a-z]|\\\\n)*\"/ ; NUMBER : /[0-9]+(?![a-z])/ ;");
    String text = "\"" + "a".repeat(LONG) + "\\d\"";
    Diagnostic error = assertThrows(ParseException.class, () -> grammar.parse(text)).diagnostic();
    assertEquals("unexpected '\\d' in string", error.message());
    assertEquals(LONG + 1, error.start());
  }
}
