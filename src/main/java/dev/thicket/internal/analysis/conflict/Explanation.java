package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.example.ItemPrinter;
import dev.thicket.internal.analysis.example.Outline;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some conflicts with one cause, and an example of one of them.
 *
 * @param count how many they are, as Bison counts
 * @param tokens the names of the tokens before which they arise, the example's first
 * @param ended the alternatives that the parser could end
 * @param ways the two actions of the example; none if no input comes to the conflict
 * @param advice what was found out about it, and what would settle it, a sentence a line
 */
public record Explanation(
    boolean shifts,
    int count,
    List<String> tokens,
    List<RuleAlternative> ended,
    boolean isAmbiguous,
    List<Way> ways,
    String advice) {
  private static final int SHOWN_TOKENS = 6;

  /**
   * An action, and a sentence that needs it.
   *
   * @param action {@code shift} or {@code reduce}
   * @param fork the index of the token that is next when the parser must choose
   * @param origin for a reduction, where its lookahead comes from: the rule in which it follows
   */
  public record Way(
      String action, String item, Example input, int fork, Outline tree, @Nullable String origin) {
    /** The input, with a dot where the parser must choose. */
    public String marked() {
      return (input.before(fork) + " " + ItemPrinter.DOT + " " + input.from(fork)).strip();
    }
  }

  /** As in "ambiguous: 2 shift/reduce conflicts before '+' or '-'". */
  public String title() {
    int listed = tokens.size() > SHOWN_TOKENS ? SHOWN_TOKENS - 1 : tokens.size() - 1;
    String last =
        tokens.size() > SHOWN_TOKENS ? tokens.size() - listed + " more" : tokens.get(listed);
    return (isAmbiguous ? "ambiguous: " : "")
        + (count > 1 ? count + " " : "")
        + (shifts ? "shift" : "reduce")
        + (count > 1 ? "/reduce conflicts before " : "/reduce conflict before ")
        + String.join(", ", tokens.subList(0, listed))
        + (listed > 0 ? " or " : "")
        + last;
  }

  /** The place of the first alternative that could end, as {@code name:line:column}. */
  public String place() {
    return ended.stream().map(RuleAlternative::span).map(Span::place).findFirst().orElse("grammar");
  }

  /** Some lines that are safe for a terminal. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder(place() + ": " + Escapes.forTerminal(title()));
    for (Way way : ways) {
      line(out, String.format("%-7s %s", way.action(), way.item()));
      line(out, (way.input().isText() ? "  input   " : "  tokens  ") + way.marked());
      line(out, "  tree    " + way.tree());
      if (way.origin() != null) {
        line(out, "  lookahead from  " + way.origin());
      }
    }
    advice.lines().forEach(sentence -> line(out, sentence));
    return out.toString();
  }

  private static void line(StringBuilder out, String text) {
    out.append("\n  ").append(Escapes.forTerminal(text));
  }
}
