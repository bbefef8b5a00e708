package example;

import dev.thicket.LexerContext;
import dev.thicket.Options;
import java.util.Set;

/** Runs {@code rust/RustParser.g4} of grammars-v4. */
public final class RustBindings {
  /** After one of these and a dot, digits are a tuple's index: {@code pair.0.1} has no float. */
  private static final Set<String> OPERAND_ENDS =
      Set.of(
          "NON_KEYWORD_IDENTIFIER",
          "RAW_IDENTIFIER",
          "KW_SELFVALUE",
          "KW_SELFTYPE",
          "KW_SUPER",
          "KW_CRATE",
          "KW_DOLLARCRATE",
          "KW_AWAIT",
          "KW_MACRORULES",
          "RPAREN",
          "RSQUAREBRACKET",
          "RCURLYBRACE",
          "GT");

  /** What the lexer remembers of one input. */
  private static final class Recent {
    boolean followsOperandAndDot;
  }

  private RustBindings() {}

  public static Options options() {
    return Options.defaults()
        .start("crate")
        .onToken(RustBindings::note)
        .predicate("this.SOF()", lexer -> lexer.position() == 0)
        .predicate("this.FloatLiteralPossible()", lexer -> !recent(lexer).followsOperandAndDot)
        .predicate("this.FloatDotPossible()", RustBindings::mayEndFloat)
        .parserPredicate("this.NextLT()", parser -> parser.type(1).equals("LT"))
        .parserPredicate("this.NextGT()", parser -> parser.type(1).equals("GT"));
  }

  private static Recent recent(LexerContext lexer) {
    return lexer.state(Recent.class, Recent::new);
  }

  private static void note(LexerContext lexer) {
    if (!lexer.isHidden()) {
      recent(lexer).followsOperandAndDot =
          lexer.type().orElseThrow().equals("DOT")
              && lexer.previousType().filter(RustBindings::endsOperand).isPresent();
    }
  }

  private static boolean endsOperand(String type) {
    return OPERAND_ENDS.contains(type) || (type.endsWith("_LITERAL") && !type.startsWith("FLOAT"));
  }

  /** The dot of {@code 1.} is not that of a range or of a method, though a suffix may follow. */
  private static boolean mayEndFloat(LexerContext lexer) {
    int next = lexer.peek(1);
    boolean beginsName = next == '_' || (next < 128 && Character.isLetter(next));
    return (next != '.' && !beginsName)
        || lexer.input().startsWith("f32", lexer.position())
        || lexer.input().startsWith("f64", lexer.position());
  }
}
