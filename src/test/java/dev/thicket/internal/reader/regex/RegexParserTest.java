package dev.thicket.internal.reader.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Pattern;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexParserTest {
  /** The text around the body would change its meaning if the parser strayed into it. */
  private static Pattern parse(String regex, Problems problems) {
    Source source = new Source("test", "(/" + regex + "?]})");
    return RegexParser.parse(new Span(source, 2, 2 + regex.length()), false, problems);
  }

  private static Pattern parse(String regex) {
    Problems problems = new Problems();
    Pattern pattern = parse(regex, problems);
    assertThat(problems.sorted()).isEmpty();
    return pattern;
  }

  private static List<Problem> problems(String regex) {
    Problems problems = new Problems();
    parse(regex, problems);
    return problems.sorted();
  }

  @Property(tries = 1000, seed = "1")
  void agreesWithJavaUtilRegex(@ForAll Random random) {
    String regex = RandomRegex.regex(random, 3);
    Pattern pattern = parse(regex);
    java.util.regex.Pattern peer = java.util.regex.Pattern.compile(regex);
    assertThat(Patterns.matchesEmpty(pattern)).isEqualTo(peer.matcher("").matches());
    for (int i = 0; i < 40; i++) {
      String text = RandomRegex.text(random, random.nextInt(5), 2);
      assertThat(NaiveMatcher.matches(pattern, text))
          .as("/%s/ on '%s'", regex, text)
          .isEqualTo(peer.matcher(text).matches());
    }
  }

  @Property(tries = 3000, seed = "1")
  void pointsIntoAnyMalformedBody(
      @ForAll
          @StringLength(max = 8)
          @Chars({
            '\\', '[', ']', '(', ')', '{', '}', '?', '*', '|', '&', '-', '^', ':', ',', '0', '1',
            'x', 'u', 'c', 'i', 'Q', 'E'
          })
          String regex) {
    for (Problem problem : problems(regex)) {
      assertThat(problem.span().start()).isBetween(2, problem.span().end() - 1);
      assertThat(problem.span().end()).isLessThanOrEqualTo(2 + regex.length());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a\\/b               ; a/b   ; a\\/b
          \\x41\\x{42}\\u0043 ; ABC   ; abc
          \\u{1F600}          ; 😀    ; a
          [\\uD83D\\uDE00-😂] ; 😁    ; 😃
          \\0101\\0400        ; A 0   ; A
          [-a][a-][\\w-.]     ; ---   ; -a,
          [^a-c&&[^b]]        ; b     ; a
          a(?i)b|c            ; C     ; Ab
          (a(?i)b)c           ; aBc   ; aBC
          (?i)a(?-i)b         ; Ab    ; AB
          (?i)σж              ; ςЖ    ; sж
          (?i)k               ; K     ; \u212A
          (?i)\\p{Lu}         ; é     ; 1
          \\Qa.\\E+           ; a..   ; ab
          }]                  ; }]    ; }
          \\pL\\PL            ; a1    ; aa
          """)
  void readsEachNotation(String regex, String matched, String unmatched) {
    assertThat(NaiveMatcher.matches(parse(regex), matched)).isTrue();
    assertThat(NaiveMatcher.matches(parse(regex), unmatched)).isFalse();
  }

  @Test
  void readsControlCharacters() {
    assertThat(NaiveMatcher.matches(parse("\\t\\n\\r\\f\\e\\a\\0\\cZ"), "\t\n\r\f\033\007\0\032"))
        .isTrue();
    assertThat(NaiveMatcher.matches(parse("\\h\\v\\R\\H\\V"), "\t\013\r\n\n ")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          a(b        @ (         @ this '(' has no ')'; write '\\(' to match it
          a)         @ )         @ this ')' has no '('; write '\\)' to match it
          a[bc       @ [         @ this '[' has no ']'; write '\\[' to match it
          a[]        @ []        @ a class cannot be empty; write '\\]' for a bracket, or '[\\s\\S]' for anything
          [az-b]     @ z-b       @ the range 'z-b' runs backwards
          [a-\\d]    @ a-\\d     @ a range must end in one character; write '\\-' to match a hyphen
          [a&&]      @ &&        @ '&&' needs a set on each side; write '&' once to match it
          [[:alpha:]]@ [:alpha:] @ POSIX classes are not supported; write '\\p{alpha}'
          [\\b]      @ \\b       @ '\\b' cannot stand in a class; write '\\x08' for a backspace
          (a)[\\1]   @ \\1       @ '\\1' cannot stand in a class
          (a\\1)     @ \\1       @ no group 1 ends before this back-reference in its pattern
          (a)\\23    @ \\2       @ no group 2 ends before this back-reference in its pattern
          (?=(a))\\1 @ \\1       @ group 1 is in a look-ahead, so it is known only there
          (?<!b)a    @ (?<!      @ look-behind is not supported; use '\\b', '(?m)^', a mode or contextual lexing
          (?<n>a)    @ (?<       @ atomic and named groups are not supported; write a plain '('
          (?ix)a     @ x         @ unknown flag 'x'; the flags are 'i', 'm' and 's'
          a*+        @ *+        @ possessive repeats are not supported; write '*'
          a{2}*      @ {2}*      @ a repeat cannot follow a repeat; put the first in parentheses
          a|+        @ +         @ there is nothing to repeat; write '\\+' to match the character
          a{b        @ {         @ a count is '{n}', '{n,}' or '{n,m}'; write '\\{' to match a brace
          a{3,2}     @ {3,2}     @ the count '{3,2}' runs backwards
          a\\y       @ \\y       @ unknown escape '\\y'; write '\\\\' to match a backslash
          a\\        @ \\        @ a pattern cannot end in a backslash; write '\\\\' to match one
          \\u12g     @ \\u12     @ '\\u' needs 4 hexadecimal digits, or some in braces
          \\x{110000}@ \\x{110000} @ the last code point is 10FFFF
          \\p{Leter} @ \\p{Leter} @ unknown Unicode property 'Leter'; did you mean 'Letter'?
          \\p{sc=Greec} @ \\p{sc=Greec} @ unknown Unicode property 'sc=Greec'; did you mean 'Greek'?
          """)
  void namesThePlaceAndTheCause(String regex, String marked, String message) {
    assertThat(problems(regex)).hasSize(1);
    Problem problem = problems(regex).get(0);
    Span span = problem.span();
    assertThat(problem.message()).isEqualTo(message);
    assertThat(span.source().text().substring(span.start(), span.end())).isEqualTo(marked);
  }

  @Test
  void limitsNesting() {
    assertThat(problems("(".repeat(199) + "[a]" + ")".repeat(199))).isEmpty();
    for (String opener : List.of("(", "[")) {
      assertThat(problems(opener.repeat(100_000)))
          .extracting(Problem::message)
          .containsExactly(
              "brackets in a pattern may nest at most 200 deep" + Quota.NESTING.hint());
    }
  }

  @Test
  void inspectsPatternsOfAnyDepthAndSharing() {
    Pattern pattern = parse("a?");
    for (int i = 0; i < 100_000; i++) {
      pattern = new Pattern.Sequence(Collections.nCopies(2, pattern));
    }
    assertThat(Patterns.matchesEmpty(pattern)).isTrue();
    assertThat(Patterns.matchesEmpty(new Pattern.Sequence(List.of(pattern, parse("a"))))).isFalse();
  }
}
