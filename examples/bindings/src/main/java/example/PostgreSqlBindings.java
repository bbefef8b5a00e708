package example;

import dev.thicket.LexerContext;
import dev.thicket.Options;

/** Runs {@code sql/postgresql/PostgreSQLParser.g4} of grammars-v4. */
public final class PostgreSqlBindings {
  /** The tag that opened the current dollar-quoted string. */
  private static final class Tag {
    String text = "";
  }

  private PostgreSqlBindings() {}

  public static Options options() {
    return Options.defaults()
        .start("root")
        .predicate("this.CheckLaMinus()", lexer -> lexer.peek(1) != '-')
        .predicate("this.CheckLaStar()", lexer -> lexer.peek(1) != '*')
        .predicate("this.IsSemiColon()", lexer -> lexer.peek(1) == ';')
        .predicate("this.CharIsLetter()", lexer -> Character.isLetter(lexer.peek(-1)))
        .predicate("this.CheckIfUtf32Letter()", false) // The lexer reads whole code points.
        .action("this.PushTag();", lexer -> tag(lexer).text = lexer.text())
        .predicate("this.IsTag()", lexer -> lexer.text().equals(tag(lexer).text))
        .action("this.PopTag();", lexer -> tag(lexer).text = "")
        .action("this.HandleNumericFail();", PostgreSqlBindings::keepIntegerOfRange)
        // Earlier rules win the texts << and >>, so this action has nothing to do.
        .action("this.HandleLessLessGreaterGreater();", lexer -> {})
        .action("this.UnterminatedBlockCommentDebugAssert();", lexer -> {})
        .parserPredicate(
            "this.OnlyAcceptableOps()",
            parser ->
                parser.hasText(1, "!") || parser.hasText(1, "!!") || parser.hasText(1, "!=-"));
  }

  private static Tag tag(LexerContext lexer) {
    return lexer.state(Tag.class, Tag::new);
  }

  private static void keepIntegerOfRange(LexerContext lexer) {
    lexer.giveBack("..".length());
    lexer.setType("Integral");
  }
}
