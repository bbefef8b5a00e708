package dev.thicket;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.compile.RecoveredText;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A text that is being edited, with its tree and its errors.
 *
 * <pre>{@code
 * Document document = Grammar.bundled("json").open("[1, 2");
 * document.errors().size();            // 1
 * document = document.edit(5, 5, "]");
 * document.tree();                     // (json (array "[" "1" "," "2" "]"))
 * }</pre>
 *
 * <p>The tree and the errors are always those that {@link Grammar#recover} gives for the whole
 * text. A document is immutable and safe to share between threads. An edit makes a new one, which
 * does not keep the old one in memory.
 */
public final class Document {
  private final Grammar grammar;
  private final Source source;
  private final RecoveredText recovered;
  private final Lazy<Tree> tree;
  private final Lazy<List<Recovery.Fault>> errors;

  private Document(Grammar grammar, RecoveredText recovered) {
    this.grammar = grammar;
    this.recovered = recovered;
    source = recovered.tree().source();
    tree = new Lazy<>(() -> Tree.root(recovered.tree()));
    errors = new Lazy<>(() -> Recoveries.faults(grammar, recovered));
  }

  static Document open(Grammar grammar, Input input) {
    if (input.tokens != null) {
      throw new IllegalArgumentException("a document needs a text, and this input is tokens");
    }
    Recoveries.refuseLattice(grammar, input, "a document");
    RecoveredText recovered = Recoveries.read(grammar, input, Integer.MAX_VALUE);
    grammar.compiled().errors().reparser(); // Otherwise the first key would wait for it.
    return new Document(grammar, recovered);
  }

  /**
   * The {@code char}s of a text from {@code start} up to, and without, {@code end}.
   *
   * @param start the offset of the first
   * @param end the offset after the last
   */
  public record Range(int start, int end) {}

  /**
   * A place as editors and the Language Server Protocol count it. A line ends at LF, CR or CRLF.
   *
   * @param line the line, from 0
   * @param column the number of UTF-16 code units before the place in its line
   */
  public record Position(int line, int column) {
    /**
     * A position.
     *
     * @throws IllegalArgumentException if a number is negative
     */
    public Position {
      if (line < 0 || column < 0) {
        throw new IllegalArgumentException(
            "lines and columns count from 0, but this is line " + line + ", column " + column);
      }
    }
  }

  /** The whole text. */
  public String text() {
    return source.text();
  }

  /** As {@link Recovery#tree}. */
  public Tree tree() {
    return tree.get();
  }

  /** As {@link Recovery#errors}. */
  public List<Recovery.Fault> errors() {
    return errors.get();
  }

  /**
   * The document in which the text from {@code start} up to {@code end} is replaced.
   *
   * @throws IndexOutOfBoundsException if that is no range of the text
   */
  public Document edit(int start, int end, CharSequence replacement) {
    Objects.checkFromToIndex(start, end, text().length());
    String typed = replacement.toString();
    Replacement edit = new Replacement(start, end, start + typed.length());
    Source edited = source.edited(edit, typed);
    return new Document(grammar, Recoveries.readAgain(grammar, recovered, edit, edited));
  }

  /**
   * The ranges of this text in which the edit that made it has changed the structure, in order.
   * Each token and comment outside them is one of the document before, in nodes of the same names,
   * labels and fields. So typing within a name changes none. Where tokens were only removed, the
   * range is empty. A document that was just opened has no ranges.
   */
  public List<Range> changedRanges() {
    IntList bounds = recovered.changed();
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i += 2) {
      ranges.add(new Range(bounds.getInt(i), bounds.getInt(i + 1)));
    }
    return List.copyOf(ranges);
  }

  /**
   * The tokens that have text, in order, with comments and those that a repair deleted. Text that
   * is no token has the type {@link Token#INVALID}. Unlike {@link Grammar#tokenize}, this works for
   * any text, as highlighting needs.
   */
  public List<Token> tokens() {
    return tokens(0, text().length());
  }

  /**
   * Those {@link #tokens()} that have a character in a range, such as the visible lines.
   *
   * @throws IndexOutOfBoundsException if that is no range of the text
   */
  public List<Token> tokens(int start, int end) {
    Objects.checkFromToIndex(start, end, text().length());
    return Recoveries.tokens(grammar.lexicon(), recovered, start, end);
  }

  /**
   * What may be typed at an offset, whatever comes after it and in spite of errors before it. First
   * come the tokens that the half-typed one before the offset can become, and then those that can
   * begin at the offset. Within a comment there are none.
   *
   * @throws IndexOutOfBoundsException if the offset is negative or beyond the end of the text
   * @throws GrammarException for a grammar that {@link Grammar#begin} refuses
   */
  public List<Completion> complete(int offset) {
    return Completion.at(grammar, tree(), errors(), offset);
  }

  /**
   * The position of an offset. One between a CR and its LF is at the end of the line.
   *
   * @throws IndexOutOfBoundsException if the offset is negative or beyond the end of the text
   */
  public Position position(int offset) {
    Objects.checkIndex(offset, text().length() + 1);
    int column = Math.min(offset, source.lineEnd(offset)) - source.lineStart(offset);
    return new Position(source.line(offset) - 1, column);
  }

  /**
   * The offset of a position. A column beyond the end of its line means that end, and a line beyond
   * the last means the end of the text.
   */
  public int offset(Position position) {
    int start = source.startOfLine(Math.min(position.line(), text().length() + 1) + 1);
    return start + Math.min(position.column(), source.lineEnd(start) - start);
  }
}
