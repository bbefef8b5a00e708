package dev.thicket.internal.analysis.draw;

import dev.thicket.internal.analysis.example.Outline;
import dev.thicket.internal.analysis.example.Outline.Line;
import java.util.List;
import java.util.Locale;

/** Draws a tree top down. Each subtree has a strip of its own, as wide as it needs. */
final class TreePicture {
  private static final int GAP = 8;
  private static final int ROW = 44;

  private final List<Line> lines;

  /** By node. The root's parent is -1. */
  private final int[] parents;

  private final long[] childWidths;
  private final long[] centres;

  private TreePicture(List<Line> lines) {
    this.lines = lines;
    parents = new int[lines.size()];
    childWidths = new long[lines.size()];
    centres = new long[lines.size()];
    int[] lastAtDepth = new int[lines.size()];
    for (int node = 0; node < lines.size(); node++) {
      int depth = lines.get(node).depth();
      lastAtDepth[depth] = node;
      parents[node] = depth == 0 ? -1 : lastAtDepth[depth - 1];
    }
    for (int node = lines.size() - 1; node > 0; node--) {
      childWidths[parents[node]] += width(node);
    }
    place();
  }

  static String of(Outline tree) {
    return new TreePicture(tree.lines()).draw();
  }

  private long width(int node) {
    return Math.max(childWidths[node], Svg.boxWidth(lines.get(node).text()) + GAP);
  }

  private void place() {
    long[] nextChild = new long[lines.size()];
    for (int node = 0; node < lines.size(); node++) {
      long left = node == 0 ? 0 : nextChild[parents[node]];
      if (node > 0) {
        nextChild[parents[node]] += width(node);
      }
      centres[node] = left + width(node) / 2;
      nextChild[node] = centres[node] - childWidths[node] / 2;
    }
  }

  private long middle(int node) {
    return (long) ROW * lines.get(node).depth() + Svg.BOX_HEIGHT / 2 + GAP;
  }

  private String draw() {
    StringBuilder out = new StringBuilder();
    long height = 0;
    for (int node = 0; node < lines.size(); node++) {
      Line line = lines.get(node);
      if (node > 0) {
        long from = middle(parents[node]) + Svg.BOX_HEIGHT / 2;
        long to = middle(node) - Svg.BOX_HEIGHT / 2;
        out.append(
            Svg.path(
                "M",
                centres[parents[node]],
                from,
                "V",
                (from + to) / 2,
                "H",
                centres[node],
                "V",
                to));
      }
      String style = line.kind().name().toLowerCase(Locale.ROOT);
      out.append(Svg.box(line.text(), style, centres[node], middle(node))).append('\n');
      height = Math.max(height, middle(node) + Svg.BOX_HEIGHT / 2 + GAP);
    }
    return Svg.picture(width(0), height, out);
  }
}
