package example;

import dev.thicket.LexerContext;
import dev.thicket.Options;
import dev.thicket.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Runs {@code python/python3/Python3Parser.g4} of grammars-v4. */
public final class PythonBindings {
  /** What the lexer remembers of one input. */
  private static final class Nesting {
    /** The indentation of each open block, down to that of the file. */
    final Deque<Integer> blocks = new ArrayDeque<>(List.of(0));

    int brackets;
  }

  private PythonBindings() {}

  public static Options options() {
    return Options.defaults()
        .start("file_input")
        .predicate("this.atStartOfInput()", lexer -> lexer.position() == 0)
        .action("this.openBrace();", lexer -> nesting(lexer).brackets++)
        .action("this.closeBrace();", lexer -> nesting(lexer).brackets--)
        .action("this.onNewLine();", PythonBindings::newLine)
        .onToken(PythonBindings::closeAtEnd)
        .predicate("this.CannotBePlusMinus()", true)
        .predicate("this.CannotBeDotLpEq()", true);
  }

  private static Nesting nesting(LexerContext lexer) {
    return lexer.state(Nesting.class, Nesting::new);
  }

  /** The token is a line break with the indentation after it. */
  private static void newLine(LexerContext lexer) {
    boolean nextIsBlank = "\r\n\f#".indexOf(lexer.peek(1)) >= 0 && lexer.peek(2) >= 0;
    if (nesting(lexer).brackets > 0 || nextIsBlank) {
      lexer.skip();
      return;
    }
    int width =
        lexer
            .text()
            .chars()
            .reduce(0, (sum, c) -> c == ' ' ? sum + 1 : c == '\t' ? sum / 8 * 8 + 8 : sum);
    if (width > nesting(lexer).blocks.element()) {
      nesting(lexer).blocks.push(width);
      lexer.emitAfter("INDENT");
    }
    closeBlocks(lexer, width);
  }

  /** A file may end in a block, with no line break. */
  private static void closeAtEnd(LexerContext lexer) {
    if (lexer.type().orElseThrow().equals(Token.END) && nesting(lexer).blocks.size() > 1) {
      lexer.emitAfter("NEWLINE");
      closeBlocks(lexer, 0);
    }
  }

  private static void closeBlocks(LexerContext lexer, int width) {
    for (Deque<Integer> blocks = nesting(lexer).blocks; blocks.element() > width; blocks.pop()) {
      lexer.emitAfter("DEDENT");
    }
  }
}
