package dev.thicket.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the usual commands once on small grammars of each notation, and prints nothing. {@code
 * bin/thicket} has the JVM archive the classes that this loads, so that later runs start sooner.
 */
final class Rehearsal {
  private static final String ANTLR =
      "grammar G; s : e+ EOF ; e : e '+' e | '-' e | ID ; ID : [a-z]+ ; WS : ' ' -> skip ;";
  private static final String BISON =
      "%token ID\n%left '+'\n%%\ne : e '+' e { $$ = $1; } | e e | ID | %empty ;\n";
  private static final String ABNF = "s = 1*ALPHA *(\"+\" s)\n";

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    run("parse", "calc", "--text", "1 + 2");
    run("parse", "json", "--format", "json", "--text", "[1, {\"a\": null}]");
    run("parse", "java", "--recover", "--text", "class A { int f() { return (a) - b } }");
    run("check", "python", "--text", "if a:\n  b(\n");
    run("count", "go", "--text", "package a\n");
    runOn(".g4", ANTLR, "parse", "--text", "a + -b c");
    runOn(".abnf", ABNF, "parse", "--text", "a+b");
    runOn(".y", BISON, "analyze");
  }

  private static void runOn(String suffix, String grammar, String command, String... options)
      throws IOException {
    Path file = Files.createTempFile("thicket", suffix);
    try {
      List<String> words =
          new ArrayList<>(List.of(command, Files.writeString(file, grammar).toString()));
      words.addAll(List.of(options));
      run(words.toArray(new String[0]));
    } finally {
      Files.delete(file);
    }
  }

  private static void run(String... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false), arguments);
  }
}
