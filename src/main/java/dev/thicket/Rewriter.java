package dev.thicket;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.result.rewrite.EditedText;
import dev.thicket.internal.result.rewrite.RegroupCheck;
import dev.thicket.internal.result.rewrite.RewriteTemplate;
import dev.thicket.internal.result.rewrite.TextEdit;
import dev.thicket.internal.result.rewrite.TextEdit.Placement;
import dev.thicket.internal.result.rewrite.UnifiedDiff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects changes to the text of a tree, and keeps every other character as it is. It is for one
 * thread.
 *
 * <pre>{@code
 * String fixed = Rewriter.of(tree)
 *     .replaceAll(TreePattern.compile(java, "$X.size() == 0"), "$X.isEmpty()")
 *     .insertBefore(tree, "// Checked.\n")
 *     .text();
 * }</pre>
 *
 * <p>Nodes and matches always refer to the original text, so edits can be given in any order.
 *
 * <p>An edit of a node writes its text as it is. An edit of a {@link TreePattern.Match} takes a
 * <i>template</i>: code with the pattern's holes in it. If there is one, the result is parsed, and
 * the code from each hole must still be one node in it. So <code>$X * 2</code> with {@code a + b}
 * is an error, and never becomes {@code a + b * 2}.
 *
 * <p>A method throws {@code IllegalArgumentException} for a node or a match of another tree, and
 * for a template with a hole that its pattern lacks.
 */
public final class Rewriter {
  private final Tree top;
  private final List<TextEdit> edits = new ArrayList<>();
  private final Map<TreePattern, Map<String, RewriteTemplate>> templates = new HashMap<>();

  /** The grammar that is to check the result; null until a template has been used. */
  private @Nullable GrammarView checker;

  private Rewriter(Tree top) {
    this.top = top;
  }

  /** A rewriter for the input of a tree, with no edits yet. */
  public static Rewriter of(Tree tree) {
    return new Rewriter(Objects.requireNonNull(tree, "tree"));
  }

  /** Puts a text in place of a node's. */
  public Rewriter replace(Tree node, String text) {
    return add(node, Placement.INSTEAD, text);
  }

  /** Puts a template in place of a match. An empty one deletes it. */
  public Rewriter replace(TreePattern.Match match, String template) {
    return add(match, Placement.INSTEAD, template);
  }

  /**
   * Puts a template in place of each match at or below the node that this rewriter was made for. Of
   * nested matches, only the outer is replaced.
   */
  public Rewriter replaceAll(TreePattern pattern, String template) {
    template(pattern, template); // A bad template is an error even if nothing matches.
    int end = 0;
    for (TreePattern.Match match : pattern.find(top).toList()) {
      if (match.found.span().start() >= end) {
        replace(match, template);
        end = match.found.span().end();
      }
    }
    return this;
  }

  /** Puts a text right before a node. Texts for one place come in the order of the calls. */
  public Rewriter insertBefore(Tree node, String text) {
    return add(node, Placement.BEFORE, text);
  }

  /** Puts a template right before a match. */
  public Rewriter insertBefore(TreePattern.Match match, String template) {
    return add(match, Placement.BEFORE, template);
  }

  /** Puts a text right after a node. Texts for one place come in the order of the calls. */
  public Rewriter insertAfter(Tree node, String text) {
    return add(node, Placement.AFTER, text);
  }

  /** Puts a template right after a match. */
  public Rewriter insertAfter(TreePattern.Match match, String template) {
    return add(match, Placement.AFTER, template);
  }

  /** Removes a node's text. The white space and comments around it stay. */
  public Rewriter delete(Tree node) {
    return replace(node, "");
  }

  /**
   * The whole input, with the edits made.
   *
   * @throws RewriteException if edits overlap, or if a template was used and the result does not
   *     parse or has regrouped
   */
  public String text() {
    return apply().text();
  }

  /**
   * The edits as a unified diff under the input's name; empty if they change nothing.
   *
   * @throws RewriteException as {@link #text} does
   */
  public String diff() {
    return UnifiedDiff.of(apply());
  }

  private Rewriter add(Tree node, Placement placement, String text) {
    checkOwns(node);
    edits.add(
        new TextEdit(node.span(), placement, Objects.requireNonNull(text, "text"), List.of()));
    return this;
  }

  private Rewriter add(TreePattern.Match match, Placement placement, String template) {
    checkOwns(match.tree());
    edits.add(template(match.pattern, template).fill(match.found, placement));
    checker = match.pattern.view;
    return this;
  }

  private RewriteTemplate template(TreePattern pattern, String text) {
    return templates
        .computeIfAbsent(pattern, key -> new HashMap<>())
        .computeIfAbsent(text, pattern::template);
  }

  private void checkOwns(Tree node) {
    if (node.flat != top.flat) {
      throw new IllegalArgumentException(
          node.place() + ": this node is not in the tree being rewritten");
    }
  }

  private EditedText apply() {
    Problems problems = new Problems();
    EditedText edited = new EditedText(top.flat.source(), edits, problems);
    if (checker != null && !problems.hasErrors()) {
      try {
        Tree result = checker.grammar.parse(edited.text());
        new RegroupCheck(edited, top.flat, result.flat, checker.schema.kinds()).report(problems);
      } catch (ParseException broken) {
        Diagnostic error = broken.diagnostic();
        boolean wasSound = checker.grammar.recognizes(top.flat.source().text());
        problems.error(
            edited.causeAt(error.start()),
            "the rewritten text would not parse%s, at its line %d: %s"
                .formatted(
                    wasSound ? "" : ", and nor does the original", error.line(), error.message()));
      }
    }
    if (problems.hasErrors()) {
      throw new RewriteException(problems.sorted().stream().map(Diagnostic::new).toList());
    }
    return edited;
  }
}
