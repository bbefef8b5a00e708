package dev.thicket;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.result.rewrite.RewriteTemplate;
import dev.thicket.internal.result.search.CodePattern;
import dev.thicket.internal.result.search.NodeMatch;
import dev.thicket.internal.result.search.NodeMatcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Code with holes, to search trees by example.
 *
 * <pre>{@code
 * Grammar java = Grammar.bundled("java");
 * TreePattern sizeIsZero = TreePattern.compile(java, "$X.size() == 0");
 * sizeIsZero.find(java.parse(source)).forEach(match -> System.out.println(match.text("X")));
 * }</pre>
 *
 * <p>A pattern matches a node that has the same tokens, with other nodes in its holes. Layout and
 * comments do not count.
 *
 * <ul>
 *   <li><code>$NAME</code> or <code>${NAME}</code>, in capitals, is one node.
 *   <li><code>$$$NAME</code> is a run of siblings, perhaps none.
 *   <li><code>${NAME:rule}</code> is one node of a rule, a label or a token type.
 *   <li><code>$_</code> and <code>$$$</code> match in the same ways, and capture nothing.
 *   <li><code>\$</code> is a real dollar sign.
 * </ul>
 *
 * <p>A name that is used twice must match equal code. A pattern is safe to share between threads.
 * To change what it matches, use a {@link Rewriter}.
 */
public final class TreePattern {
  final GrammarView view;
  final CodePattern code;

  private TreePattern(GrammarView view, CodePattern code) {
    this.view = view;
    this.code = code;
  }

  /**
   * Reads a pattern in the language of a grammar.
   *
   * @throws IllegalArgumentException with the place and the cause, if it can never match
   */
  public static TreePattern compile(Grammar grammar, String pattern) {
    GrammarView view = new GrammarView(grammar);
    Problems problems = new Problems();
    CodePattern code = new CodePattern(pattern, view.parts(), problems);
    failOnErrors(problems);
    return new TreePattern(view, code);
  }

  /**
   * The matches at and below a node, in pre-order and found as they are asked for. They may nest,
   * but no two have the same code.
   *
   * @throws IllegalArgumentException if another grammar parsed the tree
   */
  public Stream<Match> find(Tree tree) {
    view.checkOwns(tree);
    NodeMatcher matcher = new NodeMatcher(code, tree.flat, tree.node);
    return Stream.iterate(
            Optional.ofNullable(matcher.next()),
            Optional::isPresent,
            last -> Optional.ofNullable(matcher.next()))
        .map(found -> new Match(this, found.orElseThrow()));
  }

  /**
   * The matches in an input. This is quicker than parsing it first: an input that lacks one of the
   * pattern's tokens is only checked for errors.
   *
   * @throws ParseException if it has a syntax error
   */
  public Stream<Match> find(Input input) {
    if (!code.mayOccurIn(input.text()) && view.grammar.recognizes(input)) {
      return Stream.empty();
    }
    return find(view.grammar.parse(input));
  }

  /** The names of the holes that capture something, in order and without their dollar signs. */
  public List<String> holes() {
    return List.copyOf(code.names());
  }

  /**
   * Checks a template for a {@link Rewriter} before there is any input.
   *
   * @throws IllegalArgumentException with the place, if it has a hole that this pattern lacks
   */
  public void checkTemplate(String template) {
    template(template);
  }

  /** The pattern as it was written. */
  @Override
  public String toString() {
    return code.code().source().text();
  }

  RewriteTemplate template(String text) {
    Problems problems = new Problems();
    RewriteTemplate template = new RewriteTemplate(text, code, problems);
    failOnErrors(problems);
    return template;
  }

  private static void failOnErrors(Problems problems) {
    if (problems.hasErrors()) {
      throw new IllegalArgumentException(
          problems.sorted().stream().map(Problem::render).collect(Collectors.joining("\n")));
    }
  }

  /**
   * A node that a pattern matched, and what is in its holes. A hole is named without its dollar
   * signs; a name that the pattern lacks gets an {@code IllegalArgumentException}.
   *
   * <p>Of several nodes with the same code, one inside the other, a match gives the innermost that
   * is not a token.
   */
  public static final class Match {
    final TreePattern pattern;
    final NodeMatch found;

    private Match(TreePattern pattern, NodeMatch found) {
      this.pattern = pattern;
      this.found = found;
    }

    /** The node that matched. */
    public Tree tree() {
      return new Tree(found.index().tree(), found.node());
    }

    /**
     * The node in a hole.
     *
     * @throws IllegalArgumentException if the hole is a run
     */
    public Tree node(String hole) {
      if (pattern.code.code().elements().get(elementOf(hole)).isRun()) {
        throw new IllegalArgumentException(
            "$$$" + hole + " is a run; ask for its nodes or its text");
      }
      return nodes(hole).get(0);
    }

    /** The nodes in a run, without the commas between them; or the one node in a hole. */
    public List<Tree> nodes(String hole) {
      return found
          .nodes(elementOf(hole))
          .intStream()
          .mapToObj(node -> new Tree(found.index().tree(), node))
          .toList();
    }

    /** The code in a hole or a run, as it stands in the input. */
    public String text(String hole) {
      return found.text(elementOf(hole));
    }

    /** The place and the code: {@code Main.java:3:9: list.size() == 0}. */
    @Override
    public String toString() {
      return tree().place() + ": " + tree().text();
    }

    private int elementOf(String hole) {
      if (!pattern.code.names().contains(hole)) {
        throw new IllegalArgumentException(pattern.code.unknown(hole));
      }
      return pattern.code.elementOf(hole);
    }
  }
}
