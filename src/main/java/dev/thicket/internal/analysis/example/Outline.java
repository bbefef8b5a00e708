package dev.thicket.internal.analysis.example;

import java.util.List;

/** A tree for display, as its nodes in pre-order. */
public record Outline(List<Line> lines) {
  /** What a node is. */
  public enum Kind {
    RULE,
    TOKEN,
    /** A place to look at. */
    MARK,
    /** Stands for a subtree that is shown elsewhere. */
    SHARED
  }

  /** A node. The root's depth is 0. */
  public record Line(int depth, Kind kind, String text) {}

  /** As {@code (rule child child)}. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    int open = 0;
    for (Line line : lines) {
      out.append(")".repeat(open - line.depth())).append(out.length() == 0 ? "" : " ");
      out.append(line.kind() == Kind.RULE ? "(" : "").append(line.text());
      open = line.depth() + (line.kind() == Kind.RULE ? 1 : 0);
    }
    return out.append(")".repeat(open)).toString();
  }
}
