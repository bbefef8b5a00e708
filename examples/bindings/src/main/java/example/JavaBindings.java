package example;

import dev.thicket.Options;
import dev.thicket.ParserContext;

/** Runs {@code java/java/JavaParser.g4} of grammars-v4. */
public final class JavaBindings {
  private JavaBindings() {}

  public static Options options() {
    return Options.defaults()
        .start("compilationUnit")
        .parserPredicate("this.IsNotIdentifierAssign()", parser -> !parser.type(2).equals("ASSIGN"))
        .parserPredicate("this.DoLastRecordComponent()", JavaBindings::hasVarargsOnlyLast);
  }

  /** Looks back over a record's components, to the parenthesis that opens them. */
  private static boolean hasVarargsOnlyLast(ParserContext parser) {
    int depth = 0;
    for (int at = -1; depth >= 0 && !parser.type(at).isEmpty(); at--) {
      String type = parser.type(at);
      depth += type.equals("RPAREN") ? 1 : type.equals("LPAREN") ? -1 : 0;
      if (type.equals("ELLIPSIS") && at < -2) {
        return false;
      }
    }
    return true;
  }
}
