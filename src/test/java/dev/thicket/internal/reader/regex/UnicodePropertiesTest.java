package dev.thicket.internal.reader.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnicodePropertiesTest {
  private static void assertHolds(CodePointSet set, IntPredicate expected) {
    assertThat(
            IntStream.range(0, CodePointSet.LIMIT)
                .filter(c -> set.contains(c) != expected.test(c))
                .limit(10)
                .mapToObj(Integer::toHexString))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          Letter, L
          gc=uppercase letter, Lu
          LC, LC
          IsNd, Nd
          P, P
          Unassigned, Cn
          Co, Co
          Cs, Cs
          Greek, IsGreek
          sc=Hani, IsHan
          InGreek, InGreek
          Block=Latin-1 Supplement, InLatin-1Supplement
          Alphabetic, IsAlphabetic
          White_Space, IsWhite_Space
          Punct, Punct
          Alpha, Alpha
          IsAlpha, IsAlpha
          IsPunct, IsPunct
          javaJavaIdentifierStart, javaJavaIdentifierStart
          javaJavaIdentifierPart, javaJavaIdentifierPart
          javaLetterOrDigit, javaLetterOrDigit
          """)
  void agreesWithJavaUtilRegexOnEveryCodePoint(String name, String peerName) {
    Matcher peer = Pattern.compile("\\p{" + peerName + "}").matcher("");
    assertHolds(UnicodeProperties.named(name), c -> peer.reset(Character.toString(c)).matches());
  }

  /** Java's identifiers are Unicode's with the vertical tilde, and with ignorable parts. */
  @Test
  void identifierSetsAgreeWithTheJvm() {
    assertHolds(
        UnicodeProperties.named("ID_Start"),
        c -> Character.isUnicodeIdentifierStart(c) && c != 0x2E2F);
    assertHolds(
        UnicodeProperties.named("ID_Continue").minus(UnicodeProperties.named("Join_Control")),
        c ->
            Character.isUnicodeIdentifierPart(c)
                && !Character.isIdentifierIgnorable(c)
                && c != 0x2E2F);
  }

  @Test
  void extendedIdentifierSetsAreClosedUnderNormalization() {
    CodePointSet start = UnicodeProperties.named("ID_Start");
    CodePointSet part = UnicodeProperties.named("ID_Continue");
    IntPredicate staysPart = c -> part.contains(c) && normalized(c).allMatch(part::contains);
    assertHolds(UnicodeProperties.named("XID_Continue"), staysPart);
    assertHolds(
        UnicodeProperties.named("XID_Start"),
        c ->
            start.contains(c)
                && staysPart.test(c)
                && normalized(c).limit(1).allMatch(start::contains));
  }

  private static IntStream normalized(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePoints();
  }

  @Test
  void knowsTheNamesItSuggests() {
    assertThat(UnicodeProperties.names().stream().takeWhile(name -> !name.equals("Common")))
        .hasSizeGreaterThan(100)
        .allMatch(name -> UnicodeProperties.named(name) != null);
  }
}
