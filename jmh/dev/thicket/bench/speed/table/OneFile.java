package dev.thicket.bench.speed.table;

import dev.thicket.Grammar;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Compiles a Java grammar, parses one file and writes out its tree: {@code bin/bench one-file FILE
 * [JAVA20]}. Given the folder {@code java/java20} of grammars-v4, it uses ANTLR's tool and
 * interpreter. The group {@code startup} times this process from outside.
 */
public final class OneFile {
  private OneFile() {}

  public static void main(String[] arguments) throws IOException {
    Settings.require(arguments.length == 1 || arguments.length == 2, "one-file FILE [JAVA20]");
    String text = Files.readString(Path.of(arguments[0]));
    System.out.println(
        arguments.length == 1
            ? Grammar.bundled("java").parse(text).toString()
            : byAntlr(Path.of(arguments[1]), text));
  }

  private static String byAntlr(Path folder, String text) {
    return new AntlrInterpreter(
            List.of(folder.resolve("Java20Parser.g4"), folder.resolve("Java20Lexer.g4")))
        .tree("start_", text, token -> token)
        .orElseThrow();
  }
}
