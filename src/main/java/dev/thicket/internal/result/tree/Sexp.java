package dev.thicket.internal.result.tree;

import dev.thicket.internal.base.text.Escapes;

/** Prints a tree as {@code (rule child child)}, with tokens as JSON strings. */
public final class Sexp {
  private Sexp() {}

  public static String of(FlatTree tree, int top) {
    StringBuilder out = new StringBuilder();
    Walker walker = new Walker(tree, top);
    while (true) {
      int node = walker.node();
      if (tree.isMissing(node)) {
        out.append("(missing ").append(Escapes.json(tree.name(node))).append(')');
      } else if (tree.isError(node)) {
        out.append("(error ").append(Escapes.json(tree.text(node))).append(')');
      } else if (tree.isToken(node) && tree.source().hasTokenTexts()) {
        out.append(Escapes.json(tree.text(node)));
      } else if (tree.isToken(node)) {
        Escapes.appendJson(out, tree.source().text(), tree.start(node), tree.end(node));
      } else {
        out.append('(').append(tree.name(node));
        if (walker.firstChild()) {
          out.append(' ');
          continue;
        }
        out.append(')');
      }
      while (!walker.nextSibling()) {
        if (!walker.parent()) {
          return out.toString();
        }
        out.append(')');
      }
      out.append(' ');
    }
  }
}
