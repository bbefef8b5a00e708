package dev.thicket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the way from a small grammar to its first tree to classes that are cheap to load. It runs
 * in a JVM of its own, which logs each class.
 */
class FirstParseTest {
  private static final String GRAMMAR =
      """
      %start program ;
      program : statement* ;
      statement : 'let'i name=ID '=' expr ';' #let | 'if' expr block ('else' block)? #if ;
      block : '{' statement+ '}' ;
      ?expr : expr '+' expr #add | ID '(' expr* %sep ',' ')' #call | ID | NUMBER ;
      %left add ;
      ID : /[a-z]\\w*/ ;
      NUMBER : DIGITS ('.' DIGITS)? ;
      %fragment DIGITS : /\\d+/ ;
      %skip /\\s+/ ;
      """;

  /** Lambdas and generated methods of records, streams, regexes, and fastutil's hash tables. */
  private static final String COSTLY =
      ".*(\\$\\$Lambda|ObjectMethods|java\\.util\\.(stream|regex)\\.|fastutil\\..*Hash(Map|Set)).*";

  @Test
  void aFirstTreeLoadsNoCostlyKindOfClass(@TempDir Path folder) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load::none",
                "-cp",
                System.getProperty("java.class.path"),
                FirstParse.class.getName(),
                Files.writeString(folder.resolve("small.thicket"), GRAMMAR).toString())
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .dropWhile(line -> !line.equals("begin"))
            .takeWhile(line -> !line.equals("end"))
            .toList();
    assertThat(lines)
        .contains("expr program")
        .anyMatch(line -> line.startsWith("dev.thicket.Tree "));
    // Newer JDKs link lambdas of their own to sort an array of numbers.
    assertThat(lines)
        .filteredOn(line -> line.matches(COSTLY) && !line.contains("DualPivotQuicksort"))
        .isEmpty();
  }

  static final class FirstParse {
    private FirstParse() {}

    public static void main(String[] arguments) throws Exception {
      // Searching a class path of many jars loads classes of its own, so that is done first.
      ClassLoader.getSystemResource("absent");
      System.out.println("begin");
      Tree sum = Grammar.bundled("calc").parse("1 + 2 * 3");
      Tree program =
          Grammar.compile(Path.of(arguments[0])).parse("if a { LET b = f(1, 2.5) + c; }");
      System.out.println(String.join(" ", sum.name(), program.name()));
      System.out.println("end");
    }
  }
}
