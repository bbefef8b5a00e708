package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One definition in an ABNF file, or all definitions of one name.
 *
 * @param isIncremental whether it is written with {@code =/}, and so adds to another definition
 * @param span the name where it is defined
 */
record AbnfRule(String name, boolean isIncremental, List<AbnfTerm> alternatives, Span span) {
  /** What all spellings of a name have in common, since their case means nothing. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The terms that have no parts, in the order of the text. */
  List<AbnfTerm> leaves() {
    List<AbnfTerm> leaves = new ArrayList<>();
    addLeaves(alternatives, leaves);
    return leaves;
  }

  private static void addLeaves(List<AbnfTerm> terms, List<AbnfTerm> leaves) {
    for (AbnfTerm term : terms) {
      if (term.parts().isEmpty()) {
        leaves.add(term);
      }
      addLeaves(term.parts(), leaves);
    }
  }
}
