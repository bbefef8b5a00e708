package example;

import dev.thicket.Options;
import dev.thicket.ParserContext;
import dev.thicket.Token;
import java.util.Set;

/** Runs {@code sql/plsql/PlSqlParser.g4} of grammars-v4. */
public final class PlSqlBindings {
  private static final Set<String> NUMERIC_FUNCTIONS =
      Set.of("AVG", "COUNT", "GREATEST", "LEAST", "MAX", "MIN", "ROUND", "SUM");
  private static final Set<String> JOIN_WORDS =
      Set.of("CROSS", "FULL", "INNER", "LEFT", "NATURAL", "OUTER", "PARTITION", "RIGHT");

  private PlSqlBindings() {}

  public static Options options() {
    return Options.defaults()
        .start("sql_script")
        .predicate("this.IsNewlineAtPos(-4)", lexer -> lexer.peek(-4) < 0 || lexer.peek(-4) == '\n')
        .predicate("this.isVersion10()", true)
        .predicate("this.isVersion11()", true)
        .predicate("this.isVersion12()", true)
        .parserPredicate("this.isNotStartOfJoin()", parser -> !JOIN_WORDS.contains(parser.type(1)))
        .parserPredicate(
            "this.IsNotNumericFunction()",
            parser ->
                !NUMERIC_FUNCTIONS.contains(parser.type(1)) || !parser.type(2).equals("LEFT_PAREN"))
        .parserPredicate("this.isSolidusSeparator()", PlSqlBindings::isSlashAlone)
        // The kind of the last unit is the parser's own state, which no predicate here can see. So
        // a slash is also accepted after a PL/SQL unit that lacks its semicolon.
        .parserPredicate(
            "this.isLastUnitSql() && this.isSolidusSeparator()", PlSqlBindings::isSlashAlone);
  }

  private static boolean isSlashAlone(ParserContext parser) {
    return parser.type(1).equals("SOLIDUS")
        && parser.line(-1) != parser.line(1)
        && (parser.type(2).equals(Token.END) || parser.line(2) != parser.line(1));
  }
}
